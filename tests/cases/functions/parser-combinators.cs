// A parser returns the next position or -1, and combinators keep that contract.
using Refine;

namespace Cases.Functions.ParserCombinators;

[return: Refine("v == -1 || (at <= v && v <= text.Length)")]
public delegate int Parser(string text, [Refine("0 <= v && v <= text.Length")] int at);

[Verify]
public static class Parsers
{
    public static readonly Parser End = (text, at) => at == text.Length ? at : -1;

    public static Parser Char(Func<char, bool> test) => (text, at) => at < text.Length && test(text[at]) ? at + 1 : -1;

    public static Parser CharUnguarded(char c) => (text, at) => text[at] == c ? at + 1 : -1; //~ REF003

    public static Parser Word(string word) => (text, at) => text.AsSpan(at).StartsWith(word) ? at + word.Length : -1;

    public static Parser Then(this Parser a, Parser b) => (text, at) => a(text, at) is var mid and >= 0 ? b(text, mid) : -1;

    public static Parser ThenBlindly(this Parser a, Parser b) => (text, at) => b(text, a(text, at)); //~ REF001

    public static Parser Or(this Parser a, Parser b) => (text, at) =>
    {
        int end = a(text, at);
        return end >= 0 ? end : b(text, at);
    };

    public static Parser Optional(this Parser a) => (text, at) => Math.Max(at, a(text, at));

    public static Parser Many(this Parser a) => (text, at) =>
    {
        while (a(text, at) is int next && next > at) at = next;
        return at;
    };

    public static Parser Sequence(params Parser[] parts) => (text, at) =>
    {
        foreach (var part in parts)
        {
            at = part(text, at);
            if (at < 0) return -1;
        }
        return at;
    };

    public static Parser Until(char stop) => (text, at) => text.IndexOf(stop, at);

    public static Parser UntilFromStart(char stop) => (text, at) => text.IndexOf(stop); //~ REF002

    public static Parser Deferred(Func<Parser> make) => (text, at) => make()(text, at);

    public static Parser AnyOf([NonEmpty] Parser[] options) => options.Aggregate(Or);

    public static string? Matched(Parser p, string text) => p(text, 0) is var end && end >= 0 ? text[..end] : null;

    public static string MatchedBlindly(Parser p, string text) => text[..p(text, 0)]; //~ REF003

    public static Parser Number() => Char(char.IsAsciiDigit).Then(Char(char.IsAsciiDigit).Many()).Then(End);
}
