//! Knows the comments by which migration tools divide a file, such as `-- +goose Down`.

/// The comments that open the two directions, in lower case and without spaces or leading dashes.
const DIRECTIONS: &[(&str, &str)] = &[
    ("+gooseup", "+goosedown"),
    ("+migrateup", "+migratedown"),
    ("migrate:up", "migrate:down"),
    ("!ups", "!downs"),
];

/// After one of these, the rest of the file is the down migration. They are tern's and MyBatis's.
const LAST_DIRECTIONS: &[&str] = &["createabove/dropbelow", "//@undo"];

/// These end a statement even if it has no `;`.
const BREAKS: &[&str] = &[">statement-breakpoint", "+goosestatementend"];

/// If `text` starts with a marker, how many bytes to pass over: its line, or a whole down section.
pub(super) fn measure(text: &str) -> Option<usize> {
    if !text.starts_with("--") {
        return None;
    }
    let line = text.split_inclusive('\n').next()?;
    let comment = normalize_comment(line);
    let is = |marker: &&str| comment.starts_with(marker);
    if LAST_DIRECTIONS.iter().any(is) {
        return Some(text.len());
    }
    if let Some((up, _)) = DIRECTIONS.iter().find(|(_, down)| is(down)) {
        // In files that were joined end to end, the next marker may be in the middle of a line.
        let opens_up =
            |line: &str| line.split("--").skip(1).any(|c| normalize_comment(c).starts_with(up));
        let down = text.split_inclusive('\n').take_while(|line| !opens_up(line));
        let length: usize = down.map(str::len).sum();
        return Some(length + text[length..].split_inclusive('\n').next().map_or(0, str::len));
    }
    DIRECTIONS.iter().map(|(up, _)| up).chain(BREAKS).any(is).then_some(line.len())
}

fn normalize_comment(comment: &str) -> String {
    let letters = comment.trim_start_matches('-').chars().filter(|c| !c.is_whitespace());
    letters.take(24).map(|c| c.to_ascii_lowercase()).collect()
}
