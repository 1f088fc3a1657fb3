"""Keeping the traceback of an unexpected error, which users are never shown."""

import datetime
import traceback

import platformdirs

from lognet.study.messages import msg


def log_error(error: BaseException) -> str:
    """Append the error to the user's log, and return what to tell them."""
    message = msg(
        "LogNet met an unexpected error: {type}: {error}",
        type=type(error).__name__,
        error=str(error),
    )
    log = platformdirs.user_log_path("lognet", appauthor=False) / "errors.log"
    try:
        log.parent.mkdir(parents=True, exist_ok=True)
        with log.open("a", encoding="utf-8") as file:
            print(datetime.datetime.now().isoformat(" ", "seconds"), file=file)
            traceback.print_exception(error, file=file)
    except OSError:
        return message
    return msg("{message}\nThe details are in {log}", message=message, log=log)
