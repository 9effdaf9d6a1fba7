"""Makes up a web server's log in the combined format, the same on every run."""

from datetime import datetime, timedelta
from random import Random

WORDS = """api v1 v2 users orders search static images products cart checkout blog archive docs
    reference account settings assets thumbnails download releases feed tags comments""".split()
ENDINGS = ["", "", "/", ".html", ".css", ".js", ".png", ".json"]
AGENTS = [
    "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko)"
    " Chrome/120.0.0.0 Safari/537.36",
    "Mozilla/5.0 (X11; Linux x86_64; rv:121.0) Gecko/20100101 Firefox/121.0",
    "Mozilla/5.0 (iPhone; CPU iPhone OS 17_2 like Mac OS X) AppleWebKit/605.1.15"
    " (KHTML, like Gecko) Version/17.2 Mobile/15E148 Safari/604.1",
    "curl/7.88.1",
    "python-requests/2.31.0",
]


def make_path(random: Random) -> str:
    path = "/" + "/".join(random.choices(WORDS, k=random.randint(1, 4))) + random.choice(ENDINGS)
    if random.random() < 0.25:
        path += f"?{random.choice(WORDS)}={random.randrange(100_000)}"
    return path


def make_line(random: Random, time: datetime) -> str:
    host = ".".join(str(random.randint(1, 254)) for _ in range(4))
    user = f"user{random.randrange(1000)}" if random.random() < 0.1 else "-"
    method = random.choices(["GET", "POST", "HEAD", "PUT", "DELETE"], [80, 14, 3, 2, 1])[0]
    # One request in a hundred is garbage, which the scanners must back out of.
    request = f"{method} {make_path(random)} HTTP/1.1" if random.random() < 0.99 else r"\x16\x03"
    status = random.choices([200, 304, 302, 404, 500], [78, 10, 5, 6, 1])[0]
    size = "-" if status == 304 else int(random.lognormvariate(8, 2))
    referrer = f"https://example.org{make_path(random)}" if random.random() < 0.6 else "-"
    return (f'{host} - {user} [{time:%d/%b/%Y:%H:%M:%S} +0000] "{request}" {status} {size}'
            f' "{referrer}" "{random.choice(AGENTS)}"\n')


def make_log(lines: int) -> str:
    random, start = Random(1), datetime(2024, 1, 1)
    return "".join(make_line(random, start + timedelta(seconds=line)) for line in range(lines))
