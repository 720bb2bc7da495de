// Types whose private tables share one size.
using Refine;

namespace Cases.Objects.GraphAndGridTypes;

[Verify]
public sealed class Life
{
    private bool[,] _now, _then;
    private readonly int _rows, _columns;

    public Life([InRange(1, 1000)] int rows, [InRange(1, 1000)] int columns)
    {
        _rows = rows; _columns = columns;
        _now = new bool[rows, columns];
        _then = new bool[rows, columns];
    }

    public void Step()
    {
        for (int r = 0; r < _rows; r++)
            for (int c = 0; c < _columns; c++)
                _then[r, c] = _now[(r + _rows - 1) % _rows, c] ^ _now[r, (c + 1) % _columns];
        (_now, _then) = (_then, _now);
    }

    public bool Above([NonNegative] int r) => _now[(r - 1) % _rows, 0]; //~ REF003
}

[Invariant("0 <= _start && _start <= _end && _end <= _text.Length")]
public sealed class GapBuffer
{
    private char[] _text = new char[16];
    private int _start, _end = 16;

    [NonNegative] public int Length => _text.Length - (_end - _start);

    public char this[[Refine("0 <= v && v < Length")] int i] => i < _start ? _text[i] : _text[i + _end - _start];

    public void Insert(char c)
    {
        if (_start == _end)
        {
            var larger = new char[checked(_text.Length + 16)];
            int tail = _text.Length - _end;
            Array.Copy(_text, larger, _start);
            Array.Copy(_text, _end, larger, larger.Length - tail, tail);
            _end = larger.Length - tail;
            _text = larger;
        }
        _text[_start++] = c;
    }

    public void Left() { if (_start > 0) _text[--_end] = _text[--_start]; }
    public void Delete() => _end++; //~ REF008
    public override string ToString() => new string(_text, 0, _start) + new string(_text, _end, _text.Length - _end);
}
