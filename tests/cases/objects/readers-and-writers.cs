// A growing byte writer and a token cursor, with inferred positions.
using System.Buffers.Binary;
using Refine;

namespace Cases.Objects.ReadersAndWriters;

[Verify]
public sealed class Writer
{
    private byte[] _buffer = new byte[64];
    private int _length;

    public ReadOnlySpan<byte> Written => _buffer.AsSpan(0, _length);

    public void Write(byte value) { Reserve(1); _buffer[_length++] = value; }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        Reserve(bytes.Length);
        bytes.CopyTo(_buffer.AsSpan(_length));
        _length += bytes.Length;
    }

    private void Reserve(int extra)
    {
        int needed = checked(_length + extra);
        if (needed > _buffer.Length) Array.Resize(ref _buffer, Math.Max(needed, _buffer.Length * 2));
    }
}

[Verify]
public sealed class Parser
{
    private readonly string[] _tokens;
    private int _at;

    public Parser(IEnumerable<string> tokens) => _tokens = [.. tokens, "<end>"];

    private string Current => _tokens[_at];
    private bool AtEnd => _at == _tokens.Length - 1;

    private bool Accept(string token)
    {
        if (AtEnd || Current != token) return false;
        _at++;
        return true;
    }

    public int Sum()
    {
        int value = Atom();
        while (Accept("+") || Accept("-"))
        {
            string op = _tokens[_at - 1];
            value = op == "+" ? value + Atom() : value - Atom();
        }
        return value;
    }

    private int Atom()
    {
        if (Accept("(")) { int inner = Sum(); Accept(")"); return inner; }
        if (AtEnd) throw new FormatException();
        return int.Parse(_tokens[_at++]);
    }
}
