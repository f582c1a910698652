//! Where frames go and events come from.
