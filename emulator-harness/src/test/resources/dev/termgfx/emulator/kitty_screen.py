"""Feeds each line of hexadecimal to a new screen of the real kitty, and describes its cursor, replies and cells.

Run with: kitty +launch kitty_screen.py COLUMNS ROWS
"""
import sys

from kitty.fast_data_types import Screen, set_options, wcswidth
from kitty.options.types import defaults


class Window:
    replies = b''

    def write(self, data):
        self.replies += bytes(data)

    def __getattr__(self, name):
        return lambda *arguments, **options: None


def color(value):
    return ('', str(value >> 8), '#%06x' % (value >> 8))[value & 3]


def cell(line, x):
    style = line.cursor_from(x)
    text = line[x]
    blank = text[:1] in ('', '\0', '\t', ' ')
    flags = zip('bfirs', (style.bold, style.dim, style.italic, style.reverse, style.strikethrough))
    return '%s/%s/%s/%s/%s/%d' % (
        '' if blank else '+'.join('%x' % ord(c) for c in text), color(style.fg), color(style.bg),
        color(style.decoration_fg), ''.join(flag for flag, on in flags if on), style.decoration)


def row(line, columns):
    cells = []
    while len(cells) < columns:
        x = len(cells)
        cells += [cell(line, x), '~'] if wcswidth(line[x]) == 2 else [cell(line, x)]
    return ' '.join(cells[:columns])


set_options(defaults)
columns, rows = map(int, sys.argv[-2:])
for program in sys.stdin:
    window = Window()
    screen = Screen(window, rows, columns, 1000, 10, 20, 0, window)
    screen.test_commit_write_buffer(bytes.fromhex(program), screen.test_create_write_buffer())
    screen.test_parse_written_data(None)
    print('cursor %d,%d scrollback %d replies %s' % (
        min(screen.cursor.x, columns - 1), screen.cursor.y, screen.historybuf.count,
        window.replies.decode().replace('\x1b', 'E')),
        *(row(screen.line(y), columns) for y in range(rows)), sep='|', flush=True)
