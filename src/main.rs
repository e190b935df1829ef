fn main() -> std::process::ExitCode {
    bearingspec::run_command_line()
}
