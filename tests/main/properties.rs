//! How the property tests are run.

use proptest::test_runner::{Config, RngSeed};

/// A short run that is the same each time. `PROPTEST_CASES` makes it longer, and
/// `PROPTEST_RNG_SEED` different.
pub fn seeded(cases: u32) -> Config {
    let mut config = Config { failure_persistence: None, ..Config::default() };
    if std::env::var_os("PROPTEST_CASES").is_none() {
        config.cases = cases;
    }
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(1);
    }
    config
}
