//! The five engine versions side by side, and Askama.

mod agreement;
mod arguments;
mod askama;
mod engine;
mod escaping;
mod markup;
mod properties;
mod registration;
mod registry;

fn snapshot(name: &str, text: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../../snapshots");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, text));
}
