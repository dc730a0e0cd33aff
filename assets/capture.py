#!/usr/bin/env python3
"""Makes the pictures in this folder by running the real application in a pseudo-terminal.

    cargo build --release && python3 assets/capture.py target/release/pegsol

Needs Unix, the DejaVu fonts, and `pip install pillow pyte`.
"""

import fcntl
import os
import pty
import select
import struct
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path

import pyte
from PIL import Image, ImageDraw, ImageFont

WIDTH, HEIGHT, MARGIN = 10, 20, 12
FONTS = [ImageFont.truetype(f"DejaVuSansMono{weight}.ttf", 16) for weight in ("", "-Bold")]
NAMED = {"red": "e05561", "green": "3fae5a", "brown": "c19c00", "cyan": "2aa1b3"}

# Block characters are drawn as terminals draw them: as exact eighths of the cell.
BLOCKS = {block: (0, 8 - n, 8, 8) for n, block in enumerate("▁▂▃▄▅▆▇█", 1)}
BLOCKS |= {block: (0, 0, 2 * n, 8) for n, block in enumerate("▎▌▊", 1)}
BLOCKS |= {"┃": (3, 0, 5, 8)}
BLOCKS |= {"▘": (0, 0, 4, 4), "▝": (4, 0, 8, 4), "▖": (0, 4, 4, 8), "▗": (4, 4, 8, 8)}


class Terminal:
    def __init__(self, command, columns, rows, **variables):
        self.screen = pyte.Screen(columns, rows)
        self.stream = pyte.ByteStream(self.screen)
        self.home = tempfile.TemporaryDirectory()
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))
        env = {"TERM": "xterm-256color", "COLORTERM": "truecolor", "PEGSOL_HOME": self.home.name}
        self.process = subprocess.Popen(
            command, stdin=slave, stdout=slave, stderr=slave, env=env | variables, start_new_session=True
        )
        os.close(slave)
        self.type("")

    def type(self, keys):
        """Sends keys, and reads until the screen has been still for half a second."""
        os.write(self.master, keys.encode())
        deadline = time.time() + 30
        while time.time() < deadline and select.select([self.master], [], [], 0.5)[0]:
            self.stream.feed(os.read(self.master, 1 << 16))

    def save(self, path, **colours):
        self.picture(**colours).save(path, optimize=True)

    def film(self, keys, path, step=0.06, pause=1.5):
        """Sends keys, and saves what follows as a GIF, until the screen has been still for a second."""
        frames, times, chunks = [self.picture()], [-pause], []
        os.write(self.master, keys.encode())
        began = time.time()
        # Drawing the frames comes afterwards, so that it cannot hold the application up.
        while select.select([self.master], [], [], 1)[0]:
            chunks.append((time.time() - began, os.read(self.master, 1 << 16)))
        for (at, data), (following, _) in zip(chunks, chunks[1:] + [(float("inf"), b"")]):
            self.stream.feed(data)
            # A frame can come in several reads, one straight after the other.
            if following - at > 0.004 and following >= times[-1] + step:
                frames.append(self.picture())
                times.append(at)
        lengths = [round(100 * (end - start)) * 10 for start, end in zip(times, times[1:] + [times[-1] + 2 * pause])]
        # One palette for all, so that a frame stores only what has changed.
        samples = frames[:: len(frames) // 8 + 1] + frames[-1:]
        strip = Image.new("RGB", (frames[0].width, frames[0].height * len(samples)))
        for index, sample in enumerate(samples):
            strip.paste(sample, (0, index * sample.height))
        palette = strip.quantize(255)
        frames = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]
        frames[0].save(path, save_all=True, append_images=frames[1:], duration=lengths, loop=0)

    def picture(self, ink="d8dce6", page="14161c"):
        def colour(name, default):
            return "#" + (default if name == "default" else NAMED.get(name, name))

        size = (self.screen.columns * WIDTH + 2 * MARGIN, self.screen.lines * HEIGHT + 2 * MARGIN)
        image = Image.new("RGB", size, colour(self.screen.buffer[0][self.screen.columns - 1].bg, page))
        draw = ImageDraw.Draw(image)
        for row in range(self.screen.lines):
            for column in range(self.screen.columns):
                cell = self.screen.buffer[row][column]
                x, y = MARGIN + column * WIDTH, MARGIN + row * HEIGHT
                front, back = colour(cell.fg, ink), colour(cell.bg, page)
                if cell.reverse:
                    front, back = back, front

                def fill(left, top, right, bottom, paint):
                    corners = (left * WIDTH, top * HEIGHT, right * WIDTH, bottom * HEIGHT)
                    left, top, right, bottom = (part // 8 for part in corners)
                    draw.rectangle((x + left, y + top, x + right - 1, y + bottom - 1), paint)

                fill(0, 0, 8, 8, back)
                if cell.data in BLOCKS:
                    fill(*BLOCKS[cell.data], front)
                else:
                    draw.text((x, y), cell.data, front, FONTS[cell.bold])
                if cell.underscore:
                    fill(0, 7, 8, 7.5, front)
        return image

    def close(self):
        self.process.terminate()
        self.process.wait()
        self.home.cleanup()


if __name__ == "__main__":
    here, command = Path(__file__).parent, [sys.argv[1], "--theme", "dark"]

    terminal = Terminal(command, 104, 35)
    terminal.type("4f")
    while not any("Proved" in row for row in terminal.screen.display):
        terminal.type("g")
    terminal.type("\x1b[H")
    terminal.film(" ", here / "solution.gif")

    # A game that is lost at its fourth jump, then taken back and played on in another way.
    for keys in ["1", "t", "d2-d4 d5-d3 b4-d4 d3-d5\r", "\x1b", "b"]:
        terminal.type(keys)
    for keys in ["c", "c"] + ["i", "\r"] * 6 + ["\x1b", "m"]:
        terminal.type(keys)
    terminal.save(here / "play.png")
    terminal.type("3")
    terminal.save(here / "bounds.png")
    terminal.type("oheart\r2")
    terminal.save(here / "design.png")
    terminal.close()
