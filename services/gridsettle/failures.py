"""Errors that are not the input's fault."""


class Failure(Exception):
    """The work could not be done, and the message says why. The command line exits with 1."""


class Unavailable(Failure):
    """Kafka or Redis is away. Trying again later can succeed."""


class Blocked(Failure):
    """A person must mend a server or a folder. A command ends at once; a worker says why, and waits."""


class ArchiveUnreadable(Failure):
    """An archived month's file is missing or damaged. Other months are not affected."""
