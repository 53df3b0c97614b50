# SPDX-License-Identifier: GPL-2.0-only
"""Serve one picture to TRMNL's client on the loopback, and stop the client when it asks again.

usage: trmnl_server.py PICTURE CLIENT
"""
import json
import subprocess
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path


class Handler(BaseHTTPRequestHandler):
    def do_GET(self) -> None:
        answer = {"image_url": f"{url}/picture", "filename": "picture.jpg", "refresh_rate": 1}
        self.send_response(200)
        self.end_headers()
        self.wfile.write(Path(sys.argv[1]).read_bytes() if self.path == "/picture"
                         else json.dumps(answer).encode())


# The loopback of a new network namespace is down.
subprocess.run(["ip", "link", "set", "lo", "up"], check=True)
server = HTTPServer(("127.0.0.1", 0), Handler)
server.timeout = 30
url = f"http://127.0.0.1:{server.server_port}"
with subprocess.Popen([sys.argv[2], "-base-url", url]) as client:
    for _ in "what to show", "the picture", "what to show next":
        server.handle_request()
    client.kill()
