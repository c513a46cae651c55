"""Finds a program on PATH, or else installs it from conda-forge into the cache.

`python -m devtools.programs NAME` prints where it is.
"""

import asyncio
import hashlib
import os
import re
import shlex
import shutil
import ssl
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from devtools.cache import SetupError, cache_folder, cached

KAFKA_POM = Path(__file__).with_name("kafka-pom.xml")


def _output(program: Path, *arguments: str) -> str:
    try:
        done = subprocess.run([program, *arguments], capture_output=True, text=True, timeout=60)
    except (OSError, subprocess.TimeoutExpired):
        return ""
    return done.stdout + done.stderr


def _is_java_17(program: Path) -> bool:
    version = re.search(r'version "(\d+)', _output(program, "-version"))
    return version is not None and int(version[1]) >= 17


def _is_redis_7_with_tls(program: Path) -> bool:
    version = re.search(r" v=(\d+)", _output(program, "--version"))
    # Only a build with TLS names OpenSSL's functions.
    return version is not None and int(version[1]) >= 7 and b"SSL_CTX_new" in program.read_bytes()


@dataclass(frozen=True)
class Package:
    """The conda-forge package that has a program, and what a copy on PATH must pass to be used instead."""

    package: str
    versions: str = ""
    suits: Callable[[Path], bool] = lambda _: True


SOURCES = {
    "docker-compose": Package("docker-compose", ">=2"),
    "java": Package("openjdk", ">=17,<22", _is_java_17),
    "kustomize": Package("kustomize"),
    "mvn": Package("maven", ">=3.8,<4"),
    "prometheus": Package("prometheus"),
    "redis-server": Package("redis-server", ">=8,<9", _is_redis_7_with_tls),
    "valkey-server": Package("valkey-server", ">=8", _is_redis_7_with_tls),
}
PROGRAMS = sorted([*SOURCES, "chromium", "promtool"])
CHROMIUM_NAMES = ("chromium", "chromium-headless-shell", "chromium-browser", "google-chrome")


@cache
def find(name: str) -> Path:
    """The path of one of the programs in PROGRAMS."""
    if name == "promtool":
        # conda-forge's Prometheus comes without it.
        return Path(shutil.which(name) or cached(name, _unpack_debians_promtool) / "usr" / "bin" / name)
    if name == "chromium":
        on_path = next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
        return Path(on_path or cached(name, _unpack_debians_chromium) / name)
    source = SOURCES[name]
    on_path = shutil.which(name)
    if on_path and source.suits(Path(on_path)):
        return Path(on_path)
    prefix = cached(source.package, lambda folder: _install(source, folder))
    for folder in ("bin", "lib/jvm/bin"):
        if (prefix / folder / name).exists():
            return prefix / folder / name
    raise SetupError(f"conda-forge's {source.package} in {prefix} has no {name}. Put {name} on PATH.")


def _install(source: Package, prefix: Path) -> None:
    import rattler

    downloads = cache_folder() / "downloads"

    async def solve_and_install() -> None:
        records = await rattler.solve(
            ["conda-forge"],
            [f"{source.package} {source.versions}".strip()],
            gateway=rattler.Gateway(cache_dir=downloads / "repodata"),
            virtual_packages=rattler.VirtualPackage.detect(),
        )
        await rattler.install(records, prefix, cache_dir=downloads / "packages", show_progress=False)

    try:
        # In a thread of its own, since an async test may be the first to need the program.
        with ThreadPoolExecutor(1) as thread:
            thread.submit(asyncio.run, solve_and_install()).result()
    except Exception as error:  # rattler's errors share no base class.
        raise SetupError(
            f"Could not install {source.package} from conda-forge: {error}\nInstall it yourself and put it on PATH."
        ) from error


def _unpack_debians_promtool(folder: Path) -> None:
    if not shutil.which("apt-get"):
        raise SetupError("promtool is part of Prometheus. Install that, and put promtool on PATH.")
    # It has a package of its own from Debian 13 on.
    package = "promtool" if "Package: promtool" in _output(Path("apt-cache"), "show", "promtool") else "prometheus"
    _unpack_debian([package], folder)


def _unpack_debians_chromium(folder: Path) -> None:
    """The headless build with each library that this machine lacks, and a script that starts it with them."""
    package = "chromium-headless-shell"
    plan = _output(Path("apt-get"), "install", "--simulate", "--no-install-recommends", package)
    packages = re.findall(r"^Inst (\S+)", plan, re.MULTILINE)
    if package not in packages:
        raise SetupError(f"apt-get has no {package}. Run `apt-get update`, or put chromium on PATH.\n{plan}")
    _unpack_debian(packages, folder)
    libraries = ":".join(sorted({str(path.parent) for path in folder.rglob("lib*.so*")}))
    program = folder / "usr" / "lib" / "chromium" / package
    script = folder / "chromium"
    script.write_text(f'#!/bin/sh\nLD_LIBRARY_PATH={shlex.quote(libraries)} exec {shlex.quote(str(program))} "$@"\n')
    script.chmod(0o755)


def _unpack_debian(packages: Sequence[str], folder: Path) -> None:
    """It needs no root, and changes nothing outside `folder`."""
    run(["apt-get", "download", *packages], folder)
    for archive in sorted(folder.glob("*.deb")):
        run(["dpkg-deb", "--extract", archive, "."], folder)
        archive.unlink()


def kafka_jars() -> Path:
    """The folder of Apache Kafka's jars, which Maven fetches as kafka-pom.xml lists them."""
    digest = hashlib.sha256(KAFKA_POM.read_bytes()).hexdigest()[:8]
    return cached(f"kafka-{digest}", _fetch_kafka) / "jars"


def _fetch_kafka(folder: Path) -> None:
    java = find("java")
    shutil.copy(KAFKA_POM, folder / "pom.xml")
    environment = dict(os.environ)
    if java_home := re.search(r"java\.home = (.+)", _output(java, "-XshowSettings:properties", "-version")):
        environment["JAVA_HOME"] = java_home[1]
    # A Java of our own knows nothing of the authorities that this machine trusts, such as a company proxy's.
    authorities = ssl.get_default_verify_paths().cafile
    if authorities and java.is_relative_to(cache_folder()):
        run([java, Path(__file__).with_name("TrustStore.java"), Path(authorities).resolve(), "trusted.jks"], folder)
        environment["MAVEN_OPTS"] = f"-Djavax.net.ssl.trustStore=trusted.jks {environment.get('MAVEN_OPTS', '')}"
    # The plugin's full name spares a look-up whose failure would hide the cause.
    goal = "org.apache.maven.plugins:maven-dependency-plugin:copy-dependencies"
    run([find("mvn"), "--batch-mode", "--quiet", "--update-snapshots", goal], folder, environment)


def run(command: Sequence[str | Path], folder: Path, environment: Mapping[str, str] | None = None) -> None:
    """Runs a step of the set-up in `folder`, and shows what it printed only if it fails."""
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    if done.returncode != 0:
        raise SetupError(f"This failed in {folder}: {shlex.join(map(str, command))}\n{done.stdout}{done.stderr}")


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1] not in PROGRAMS:
        sys.exit(f"Name one of: {', '.join(PROGRAMS)}")
    try:
        print(find(sys.argv[1]))
    except SetupError as failure:
        sys.exit(str(failure))
