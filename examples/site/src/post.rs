//! Posts: Markdown files with TOML front matter.

use std::cmp::Reverse;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use pulldown_cmark::{Event, Parser, TagEnd, html};
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
struct FrontMatter {
    title: String,
    date: toml::value::Date,
    tags: Vec<String>,
}

#[derive(Serialize)]
pub(crate) struct Post {
    title: String,
    year: u16,
    month: u8,
    day: u8,
    tags: Vec<String>,
    html: String,
    /// The words without their markup, for the filters that read prose.
    text: String,
}

impl Post {
    /// The posts in `folder`, newest first.
    pub(crate) fn read_all(folder: &Path) -> Result<Vec<Self>> {
        let mut posts = Vec::new();
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            let post = Self::parse(&fs::read_to_string(&path)?);
            posts.push(post.with_context(|| path.display().to_string())?);
        }
        posts.sort_by_key(|post| Reverse((post.year, post.month, post.day)));
        Ok(posts)
    }

    fn parse(source: &str) -> Result<Self> {
        let parts = source.strip_prefix("+++").and_then(|rest| rest.split_once("+++"));
        let (front, markdown) =
            parts.context("a post starts with front matter between +++ lines")?;
        let FrontMatter { title, date, tags } = toml::from_str(front)?;

        let (mut html, mut text) = (String::new(), String::new());
        html::push_html(&mut html, Parser::new(markdown));
        for event in Parser::new(markdown) {
            match event {
                Event::Text(words) | Event::Code(words) => text.push_str(&words),
                Event::SoftBreak => text.push(' '),
                Event::End(TagEnd::Paragraph | TagEnd::Heading(_)) => text.push_str("\n\n"),
                _ => {}
            }
        }
        Ok(Self { title, year: date.year, month: date.month, day: date.day, tags, html, text })
    }
}
