//! Takes some files of one commit from a git repository. Git itself checks them against the commit.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use serde::Deserialize;

use super::tools::run;
use super::{Data, Purpose};
use crate::files::read_text;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Repository {
    name: String,
    folder: Option<String>,
    pub used_for: Vec<Purpose>,
    pub commit: String,
    paths: Vec<String>,
    treebank: Option<Treebank>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Treebank {
    name: String,
    genres: Option<Vec<String>>,
}

impl Repository {
    fn short_name(&self) -> &str {
        self.name.rsplit('/').next().unwrap_or(&self.name)
    }

    pub fn folder(&self) -> &str {
        self.folder.as_deref().unwrap_or(self.short_name())
    }

    pub fn check_out(&self, data: &Data, clones: Option<&Path>) -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let clone = clones.and_then(|clones| self.find_clone(clones));
        let git_folder = match &clone {
            Some(clone) => clone.canonicalize()?,
            None => self.fetch(scratch.path())?,
        };
        let out = data.path(self.folder());
        if out.exists() {
            std::fs::remove_dir_all(&out)?;
        }
        std::fs::create_dir_all(&out)?;
        // With an index and a work tree of its own, git leaves the user's clone as it is.
        let git = |args: &[&str]| {
            let mut git = Command::new("git");
            git.current_dir(&out).env("GIT_DIR", &git_folder).env("GIT_WORK_TREE", ".");
            git.env("GIT_INDEX_FILE", scratch.path().join("index"));
            git.args(["-c", "core.autocrlf=false"]).args(args);
            git
        };
        let lines = |lines: &[String]| {
            let path = scratch.path().join("lines");
            std::fs::write(&path, lines.join("\n") + "\n").and_then(|()| File::open(path))
        };
        let take = |paths: &[String]| {
            let mut restore = git(&["restore", "--staged", "--overlay", "--pathspec-from-file=-"]);
            run(restore.args(["--source", &self.commit]).stdin(lines(paths)?)).with_context(
                || format!("cannot read commit {} in {}", self.commit, git_folder.display()),
            )?;
            if clone.is_none() {
                // Left to itself, git would make one request for each file.
                let listing = String::from_utf8(git(&["ls-files", "--stage"]).output()?.stdout)?;
                let ids: Vec<_> = listing
                    .lines()
                    .filter_map(|line| Some(line.split(' ').nth(1)?.to_owned()))
                    .collect();
                let mut fetch = git(&["-c", "fetch.negotiationAlgorithm=noop", "fetch", "--quiet"]);
                run(fetch.args(["--no-tags", "--stdin", "origin"]).stdin(lines(&ids)?))?;
            }
            run(&mut git(&["checkout-index", "--all", "--force"]))
        };
        take(&self.paths)?;

        let Some(treebank) = &self.treebank else { return Ok(()) };
        std::fs::create_dir_all(data.path("treebank"))?;
        for part in ["train", "dev"] {
            let list = read_text(&out.join(format!("not-to-release/file-lists/files.{part}")))?;
            let documents = treebank.documents(&list);
            take(&documents)?;
            let text = documents.iter().map(|path| read_text(&out.join(path)));
            let joined = data.path(&format!("treebank/{}-{part}.conllu", treebank.name));
            std::fs::write(joined, text.collect::<Result<String>>()?)?;
        }
        Ok(())
    }

    /// The git folder of a clone, which may be bare, and may lie in a folder named for its owner.
    fn find_clone(&self, clones: &Path) -> Option<PathBuf> {
        let names = [self.short_name(), &self.name];
        let places =
            ["/.git", ".git", ""].into_iter().flat_map(|end| names.map(|it| it.to_owned() + end));
        places.map(|place| clones.join(place)).find(|path| path.join("HEAD").is_file())
    }

    /// Fetches the commit without any file's content. Only the wanted files are downloaded later.
    fn fetch(&self, scratch: &Path) -> Result<PathBuf> {
        let folder = scratch.join("clone");
        let git = |args: &[&str]| run(Command::new("git").arg("--git-dir").arg(&folder).args(args));
        git(&["init", "--quiet"])?;
        git(&["remote", "add", "origin", &format!("https://github.com/{}", self.name)])?;
        git(&["fetch", "--quiet", "--depth=1", "--filter=blob:none", "origin", &self.commit])?;
        Ok(folder)
    }
}

impl Treebank {
    /// The paths of the documents in a list. GUM lists `GUM_news_warhol`, with no extension.
    fn documents(&self, list: &str) -> Vec<String> {
        let is_wanted = |name: &&str| {
            let genre = name.split('_').nth(1).unwrap_or_default();
            self.genres.as_ref().is_none_or(|genres| genres.iter().any(|it| it == genre))
        };
        let path = |name: &str| {
            format!("not-to-release/sources/{}.conllu", name.trim_end_matches(".conllu"))
        };
        list.split_whitespace().filter(is_wanted).map(path).collect()
    }
}

#[test]
fn a_clone_gives_the_pinned_files_and_stays_as_it_is() {
    let scratch = tempfile::tempdir().unwrap();
    let clone = scratch.path().join("words");
    std::fs::create_dir(&clone).unwrap();
    let git = |args: &str| {
        let mut git = Command::new("git");
        git.args(["-c", "user.name=Test", "-c", "user.email=test@example.org"]);
        let output = git.args(args.split(' ')).current_dir(&clone).output().unwrap();
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    };
    let commit = |text: &str| {
        std::fs::write(clone.join("list.txt"), text).unwrap();
        std::fs::write(clone.join("other.txt"), text).unwrap();
        ["init", "add .", "commit --no-gpg-sign -m words", "rev-parse HEAD"].map(git)[3].clone()
    };
    let (old, new) = (commit("old"), commit("new"));

    let data = Data { folder: Some(scratch.path().join("data")) };
    let check_out = |commit: &str| {
        let toml =
            format!("name = 'me/words'\nused_for = []\ncommit = '{commit}'\npaths = ['list.txt']");
        toml::from_str::<Repository>(&toml).unwrap().check_out(&data, Some(scratch.path()))
    };
    check_out(&old).unwrap();
    assert_eq!(data.read("words/list.txt").unwrap(), "old");
    assert!(data.source("words/other.txt").is_err());
    assert_eq!((git("rev-parse HEAD"), git("status --short")), (new, String::new()));
    assert!(check_out(&"1".repeat(40)).unwrap_err().to_string().contains("cannot read commit"));
}
