import pytest

from devtools.installation import Installation


@pytest.fixture
def installation(kafka, redis_url, prefix, tmp_path):
    """On the shared servers, with no worker yet."""
    with Installation(kafka, redis_url, prefix, tmp_path) as made:
        yield made


@pytest.fixture
def running(installation):
    """With one worker that is ready."""
    installation.worker().ready()
    return installation
