//! The ready-made reports, with their sample data.

use crate::support::{Sandbox, in_repository, snapshot};

fn report(template: &str, data: &str) -> String {
    let path = |name| in_repository("templates/reports").join(name).display().to_string();
    Sandbox::new().run(&["render", &path(template), "--data", &path(data)]).success()
}

#[test]
fn build_report() {
    snapshot("report_build", report("build-report.md", "build-report.json"));
}

#[test]
fn release_notes() {
    snapshot("report_release_notes", report("release-notes.md", "release-notes.yaml"));
}

#[test]
fn invoice() {
    snapshot("report_invoice", report("invoice.html", "invoice.toml"));
}

#[test]
fn the_monthly_summary_is_the_same_in_every_engine() {
    let [jinja, others @ ..] = ["j2", "tera", "hbs"]
        .map(|engine| report(&format!("monthly-summary.md.{engine}"), "monthly-summary.csv"));
    assert_eq!(others, [jinja.clone(), jinja.clone()]);
    snapshot("report_monthly_summary", jinja);
}
