"""Looking at what the file readers return, and damaging what they read."""

import random


def warnings(tables):
    return "\n".join(note.text for note in tables.notes if note.warning)


def log(tables):
    return "\n".join(note.text for note in tables.notes)


def columns(rows, names):
    """The fields `names`, separated by blanks, of each row."""
    return [tuple(row.get(name) for name in names.split()) for row in rows]


def damaged(data, pieces, count):
    """Seeded copies of `data` with bytes and lines changed, lost or repeated, and `pieces` put in."""
    chance = random.Random(len(data))
    for _ in range(count):
        lines = data.splitlines(keepends=True)
        for _ in range(chance.randint(1, 3)):
            index = chance.randrange(len(lines))
            line = lines[index]
            at, piece = chance.randrange(len(line) + 1), chance.choice(pieces)
            lines[index] = chance.choice(
                [
                    b"",
                    line + chance.choice(lines),
                    line[:at],
                    line[:at] + bytes([chance.randrange(256)]) + line[at + 1 :],
                    line[:at] + piece + line[at:],
                    line[:at] + piece + line[at + len(piece) :],
                    line[:at] + bytes([chance.choice(b"0123456789")]) + line[at + 1 :],
                ]
            )
        yield b"".join(lines)
