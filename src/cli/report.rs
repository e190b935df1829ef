#[derive(clap::Args)]
pub struct Arguments {}
pub fn run(_: &Arguments, _: &super::Console) -> crate::diagnostic::Fallible<crate::compile::Verdict> {
    Ok(crate::compile::Verdict::Invalid)
}
