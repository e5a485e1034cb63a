"""Find the built site, serve it, and record what a page does while it is open."""

import os
import re
import threading
from contextlib import contextmanager
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

SITE = Path(os.environ.get("ANISOBOOK_SITE") or Path(__file__).parents[2] / "_build/html").resolve()
#: Sphinx writes this page only to send the reader on to the front page.
REDIRECT = "index.html"
FRONT_PAGE = "book/index.html"


@cache
def built_pages():
    """Every page, relative to the site. The HTML under _static is the theme's templates."""
    names = (path.relative_to(SITE).as_posix() for path in SITE.rglob("*.html"))
    return sorted(name for name in names if name != REDIRECT and not name.startswith("_static/"))


class Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        self.server.requested.append(self.path)
        if self.path == "/favicon.ico":  # The browser asks for this, and not the page.
            self.send_response(204)
            self.end_headers()
        else:
            super().do_GET()

    def log_message(self, *arguments):
        pass


class Server(ThreadingHTTPServer):
    # A page asks for dozens of files at once.
    request_queue_size = 128


@contextmanager
def serve(folder):
    with Server(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        server.origin, server.requested = f"http://127.0.0.1:{server.server_port}", []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


class Tab:
    """A page whose requests to anywhere but `origin` are blocked, with a record of its troubles."""

    def __init__(self, context, origin):
        self.origin, self.page = origin, context.new_page()
        self.requests, self.blocked, self.errors = [], [], []
        context.route(re.compile(f"^(?!{re.escape(origin)}/|file:)"), self._block)
        context.route_web_socket(re.compile(""), lambda socket: self.blocked.append(socket.url))
        context.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("console", self._note)

    def open(self, name):
        self.page.goto(f"{self.origin}/{name}")
        return self

    def _block(self, route):
        self.blocked.append(route.request.url)
        route.abort()

    def _note(self, message):
        if message.type == "error":
            self.errors.append(f"{message.text} ({message.location['url']})")
