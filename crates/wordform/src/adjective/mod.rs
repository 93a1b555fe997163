//! The adjective functions.
