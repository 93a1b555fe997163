//! The `wordform` command.

fn main() -> std::process::ExitCode {
    wordform_cli::main()
}
