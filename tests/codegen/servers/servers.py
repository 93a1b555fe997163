"""Starts PostgreSQL and MariaDB for the length of a check, each on a socket in a new folder."""

import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import sqlalchemy as sa


@dataclass
class Server:
    dialect: str
    folder: Path

    def create(self, database: str) -> sa.Engine:
        """Makes an empty database, and connects to it."""
        if self.dialect == "sqlite":
            (self.folder / database).unlink(missing_ok=True)
        else:
            with self.connect("postgres" if self.dialect == "postgres" else "").connect() as admin:
                admin.exec_driver_sql(f"DROP DATABASE IF EXISTS {database}")
                admin.exec_driver_sql(f"CREATE DATABASE {database}")
        return self.connect(database)

    def connect(self, database: str) -> sa.Engine:
        url = {
            "sqlite": f"sqlite:///{self.folder}/{database}",
            "postgres": f"postgresql+psycopg://postgres@/{database}?host={self.folder}",
            "mysql": f"mysql+pymysql://root@/{database}?unix_socket={self.folder}/mysql.sock",
        }[self.dialect]
        return sa.create_engine(url, isolation_level="AUTOCOMMIT", poolclass=sa.NullPool)

    def load(self, database: str, script: str) -> None:
        """Runs a script through the server's own client, which knows `\\set` and `DELIMITER`."""
        folder = self.folder
        client = {
            "postgres": ["psql", "-XqvON_ERROR_STOP=1", f"-h{folder}", "-Upostgres", database],
            "mysql": ["mariadb", "--no-defaults", f"-S{folder}/mysql.sock", "-uroot", database],
        }[self.dialect]
        done = subprocess.run(client, input=script.encode(), capture_output=True, check=False)
        if done.returncode != 0:
            raise RuntimeError(done.stderr.decode(errors="replace"))


def without_root(command: list[str]) -> list[str]:
    """PostgreSQL refuses to run as root."""
    return ["runuser", "-u", "postgres", "--", *command] if os.geteuid() == 0 else command


@contextmanager
def postgres(folder: Path) -> Iterator[Server]:
    programs = max(Path("/usr/lib/postgresql").glob("*/bin"))
    data = f"--pgdata={folder}/postgres"
    options = f"-k {folder} -c listen_addresses= -c fsync=off"

    def run(program: str, *arguments: str) -> None:
        command = without_root([str(programs / program), data, *arguments])
        subprocess.run(command, check=True, cwd=folder, stdout=subprocess.DEVNULL)

    run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-sync")
    run("pg_ctl", "start", f"--options={options}", f"--log={folder}/postgres.log")
    try:
        yield Server("postgres", folder)
    finally:
        run("pg_ctl", "stop", "--mode=immediate")


@contextmanager
def mariadb(folder: Path) -> Iterator[Server]:
    shared = ["--no-defaults", f"--datadir={folder}/mysql", "--innodb-flush-method=nosync"]
    shared += ["--user=root"] if os.geteuid() == 0 else []
    with (folder / "mysql.log").open("w") as log:
        install = ["mariadb-install-db", *shared, "--auth-root-authentication-method=normal"]
        subprocess.run(install, check=True, stdout=log, stderr=log)
        options = [f"--socket={folder}/mysql.sock", "--skip-networking", "--skip-sync-frm"]
        options += ["--character-set-server=utf8mb4", "--debug-no-sync"]
        program = shutil.which("mariadbd") or "/usr/sbin/mariadbd"
        with subprocess.Popen([program, *shared, *options], stderr=log) as process:
            try:
                while not (folder / "mysql.sock").exists():
                    if process.poll() is not None:
                        raise RuntimeError((folder / "mysql.log").read_text())
                    time.sleep(0.05)
                yield Server("mysql", folder)
            finally:
                process.kill()


@contextmanager
def start() -> Iterator[dict[str, Server]]:
    """Gives the three databases by dialect. SQLite's are files in the same folder."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if os.geteuid() == 0:
            shutil.chown(folder, "postgres")
        with postgres(folder) as first, mariadb(folder) as second:
            yield {"sqlite": Server("sqlite", folder), "postgres": first, "mysql": second}
