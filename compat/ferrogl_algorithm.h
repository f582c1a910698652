/* Part of ferrogl. The `min` and `max` that Windows has as macros, which take mixed types. As macros
   they would break the C++ library's headers. */
#pragma GCC system_header
#include <algorithm>
#include <type_traits>

#if !defined min && !defined max
template <class A, class B> constexpr typename std::common_type<A, B>::type min(const A &a, const B &b) {
    return a < b ? a : b;
}
template <class A, class B> constexpr typename std::common_type<A, B>::type max(const A &a, const B &b) {
    return a > b ? a : b;
}
#endif
