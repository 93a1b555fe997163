project: Harbour
version: 2.10
number: 23
date: 2025-03-14
changes:
  - { kind: feature, verb: add, what: berth reservations, author: Noor }
  - { kind: feature, verb: build, what: a tide calendar, author: Zoë }
  - { kind: fix, verb: stop, what: the manifest from losing its last page, author: Idris }
  - { kind: fix, verb: make, what: arrival times respect daylight saving, author: Noor }
  - { kind: fix, verb: speed up, what: the search for vessels, author: Zoë }
  - { kind: removal, verb: drop, what: the old XML export, author: Idris, breaking: true }
