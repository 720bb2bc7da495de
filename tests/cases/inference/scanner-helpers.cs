// Private helpers and local functions that find, return and share positions in a text.
using Refine;

namespace Cases.Inference.ScannerHelpers;

[Verify]
public static class Scanning
{
    public static string Value(string line) => TrySplit(line, out int colon) ? line[(colon + 1)..] : "";

    private static bool TrySplit(string line, out int colon) { colon = line.IndexOf(':'); return colon >= 0; }

    public static char Marked(string line) => FindMark(line) is int at ? line[at] : ' ';

    private static int? FindMark(string line)
    {
        for (int i = 0; i < line.Length; i++) if (line[i] == '*') return i;
        return null;
    }

    private readonly record struct Piece(int Start, int Length);

    public static string FirstWord(string line) { var p = Word(line); return line.Substring(p.Start, p.Length); }

    private static Piece Word(string line)
    {
        int start = 0;
        while (start < line.Length && line[start] == ' ') start++;
        int end = start;
        while (end < line.Length && line[end] != ' ') end++;
        return new Piece(start, end - start);
    }

    public static int Commas(string line)
    {
        int sum = 0;
        foreach (int at in Positions(line)) sum += line[at];
        return sum;
    }

    private static IEnumerable<int> Positions(string line)
    {
        for (int at = line.IndexOf(','); at >= 0; at = line.IndexOf(',', at + 1)) yield return at;
    }

    public static string Unescape(string text)
    {
        var output = new char[text.Length];
        int n = 0;
        for (int i = 0; i < text.Length; i++)
            output[n++] = text[i] == '\\' && i + 1 < text.Length ? text[++i] : text[i];
        return new string(output, 0, n);
    }

    public static string Escape(string text)
    {
        var output = new char[text.Length];
        int n = 0;
        foreach (char c in text)
        {
            if (c == '"') output[n++] = '\\'; //~ REF003
            output[n++] = c; //~ REF003
        }
        return new string(output, 0, n);
    }

    public static int Evaluate(string text)
    {
        int at = 0;
        return Sum();

        char Peek() => at < text.Length ? text[at] : '\0';
        int Sum() { int value = Atom(); while (Peek() == '+') { at++; value += Atom(); } return value; }
        int Atom()
        {
            int start = at;
            while (char.IsAsciiDigit(Peek())) at++;
            return int.Parse(text[start..at]);
        }
    }
}
