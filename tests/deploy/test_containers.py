"""What can be checked of the image, the compose file and the manifests with no container engine."""

import json
import os
import re
import subprocess
import tomllib

import pytest
import yaml
from typer.main import get_command

import gridsettle
from devtools import programs
from gridsettle.cli.main import build_app
from gridsettle.settings import Settings
from tests.deploy.prometheus import CONFIGURATION, ROOT

PASSWORDS = {"REDIS_PASSWORD": "one", "GRAFANA_PASSWORD": "other"}
PINNED = re.compile(r"([a-z]+/)?[a-z]+:v?[0-9]+\.[0-9]+\.[0-9]+[a-z-]*")
DOCKERFILE = (ROOT / "Dockerfile").read_text()


def compose_config(variables):
    command = [programs.find("docker-compose"), "--env-file", ".env.example", "config", "--format", "json"]
    environment = {"PATH": os.environ["PATH"], **variables}
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)


@pytest.fixture(scope="module")
def services():
    done = compose_config(PASSWORDS)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)["services"]


@pytest.fixture(scope="module")
def manifests():
    built = subprocess.check_output([programs.find("kustomize"), "build", ROOT / "deploy" / "kubernetes"], text=True)
    return {(found["kind"], found["metadata"]["name"]): found for found in yaml.safe_load_all(built)}


def check_command(arguments):
    """Raises if `gridsettle` has no such command or option."""
    name, *rest = arguments
    get_command(build_app()).commands[name].make_context(name, rest)


def check_settings(names):
    known = {f"GRIDSETTLE_{name.upper()}" for name in (*Settings.model_fields, "system", "nil")}
    assert {name for name in names if name.startswith("GRIDSETTLE_")} <= known


@pytest.mark.parametrize("unset", PASSWORDS)
def test_there_is_no_default_password(unset):
    done = compose_config({name: value for name, value in PASSWORDS.items() if name != unset})
    assert done.returncode != 0
    assert unset in done.stderr


def test_services_are_pinned_checked_and_on_loopback(services):
    assert set(services) == {"kafka", "redis", "worker-1", "worker-2", "prometheus", "grafana", "demo"}
    for name, service in services.items():
        assert "build" in service or PINNED.fullmatch(service["image"]), name
        assert "healthcheck" in service or name == "demo"
        assert all(port["host_ip"] == "127.0.0.1" for port in service.get("ports", ())), name
        assert any(volume["type"] == "volume" for volume in service["volumes"]), name
        assert all((ROOT / volume["source"]).exists() for volume in service["volumes"] if volume["type"] == "bind")
        check_settings(service.get("environment", ()))


def test_redis_keeps_everything(services):
    words = services["redis"]["command"][1:]
    options = dict(zip(words[::2], words[1::2], strict=True))
    assert (options["--appendonly"], options["--maxmemory-policy"]) == ("yes", "noeviction")


def test_prometheus_scrapes_the_workers_that_the_demo_feeds(services):
    [job] = yaml.safe_load((CONFIGURATION / "prometheus.yml").read_text())["scrape_configs"]
    workers = [target.removesuffix(":6066") for target in job["static_configs"][0]["targets"]]
    assert workers == ["worker-1", "worker-2"]
    for worker in map(services.get, workers):
        check_command(worker["command"])
        assert worker["environment"].items() <= services["demo"]["environment"].items()
        assert all(volume in services["demo"]["volumes"] for volume in worker["volumes"])


def test_the_image_is_pinned_is_not_root_and_has_all_its_sources():
    assert all(PINNED.fullmatch(image) for image in re.findall(r"^FROM (\S+)", DOCKERFILE, re.MULTILINE))
    assert "\nUSER 10001:10001\n" in DOCKERFILE
    copied = {word for line in re.findall(r"^COPY (?!--)(.+) \S+$", DOCKERFILE, re.MULTILINE) for word in line.split()}
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    packages = project["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]
    assert {project["project"]["readme"], *(package.split("/")[0] for package in packages)} <= copied
    assert copied == set(re.findall(r"^!(.+)$", (ROOT / ".dockerignore").read_text(), re.MULTILINE))
    assert all((ROOT / name).exists() for name in copied)
    check_settings(re.findall(r"GRIDSETTLE_\w+", DOCKERFILE))


def test_the_workers_and_the_scheduled_close_are_limited_and_share_their_files(manifests):
    workers = manifests["Deployment", "gridsettle-worker"]["spec"]["template"]["spec"]
    close = manifests["CronJob", "gridsettle-close"]["spec"]["jobTemplate"]["spec"]["template"]["spec"]
    version = gridsettle.__version__
    for pod in (workers, close):
        [container] = pod["containers"]
        check_command(container["args"])
        assert container["image"] == f"gridsettle:{version}"
        assert set(container["resources"]["limits"]) == {"cpu", "memory"}
        assert pod["securityContext"]["runAsNonRoot"]
        check_settings(manifests["ConfigMap", container["envFrom"][0]["configMapRef"]["name"]]["data"])
    assert workers["volumes"] == close["volumes"]
    assert close["containers"][0]["args"][:2] == ["close", "--due"]
    paths = [workers["containers"][0][probe]["httpGet"]["path"] for probe in ("livenessProbe", "readinessProbe")]
    assert paths == ["/healthz", "/readyz"]
