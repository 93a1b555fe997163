"""Time spaCy's small English model on a file of paragraphs, one a line.

Prints the CPU seconds for loading, for tokens, tags and entities, and for the whole pipeline.
"""

import pathlib
import sys
import time

import spacy
from spacy.language import Language


def seconds(nlp: Language, paragraphs: list[str], disable: list[str]) -> float:
    start = time.process_time()
    for _ in nlp.pipe(paragraphs, disable=disable):
        pass
    return time.process_time() - start


def main() -> None:
    paragraphs = pathlib.Path(sys.argv[1]).read_text(encoding="utf-8").split("\n")
    name = next(m for m in spacy.util.get_installed_models() if m.startswith("en_core_web_sm"))
    start = time.process_time()
    nlp = spacy.load(name)
    nlp("The first sentence was read in Paris.")
    print(time.process_time() - start)
    print(seconds(nlp, paragraphs, ["parser", "lemmatizer"]))
    print(seconds(nlp, paragraphs, []))


if __name__ == "__main__":
    main()
