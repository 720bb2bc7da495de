// A record says through a predicate parameter which readers or positions it may hold.
using System.Collections.Immutable;
using Refine;

namespace Cases.Bounded.AccessLevels;

[Predicate("may(int user)")]
public sealed record Secret<T>(T Value, [Refine("v.All(u => may(u))")] ImmutableList<int> Readers);

[Predicate("inside(int i)")]
public sealed record Cursor([Refine("inside(v)")] int At, [Refine("inside(v)")] int Mark);

public static class Flow
{
    [Predicate("a(int user)"), Predicate("b(int user)")]
    [return: With("may", "b")]
    public static Secret<T> RelabelFreely<T>([With("may", "a")] Secret<T> s) => new(s.Value, s.Readers); //~ REF001|REF002

    [Predicate("a(int user)")]
    [return: With("may", "a")]
    public static Secret<T> Share<T>([With("may", "a")] Secret<T> s, [Refine("a(v)")] int user) => s with { Readers = s.Readers.Add(user) };

    [Predicate("a(int user)")]
    public static void Notify<T>([With("may", "a")] Secret<T> s, [Requires("u => a(u)")] Action<int> send)
    {
        foreach (int user in s.Readers) send(user);
    }

    [Predicate("p(int i)")]
    [return: With("inside", "p")]
    public static Cursor Exchange([With("inside", "p")] Cursor c) => c with { At = c.Mark, Mark = c.At };
}

[Verify]
public static class Clients
{
    public static void Mail([With("may", "u => 0 <= u && u < names.Length")] Secret<string> s, string[] names) => Flow.Notify(s, u => Console.Write(names[u]));

    public static void MailNext([With("may", "u => 0 <= u && u < names.Length")] Secret<string> s, string[] names) => Flow.Notify(s, u => Console.Write(names[u + 1])); //~ REF003

    public static char AtMark(string text, [With("inside", "i => 0 <= i && i < text.Length")] Cursor c) => text[Flow.Exchange(c).At];

    public static char Start([NonEmpty] string text) => AtMark(text, new Cursor(0, text.Length - 1));

    public static char End(string text) => AtMark(text, new Cursor(0, text.Length)); //~ REF001

    public static char Trimmed(string text, [With("inside", "i => 0 <= i && i < text.Length")] Cursor c)
    {
        text = text.Trim();
        return text[c.At]; //~ REF003
    }

    public static int Shrunk(List<int> items, [With("inside", "i => 0 <= i && i < items.Count")] Cursor c)
    {
        items.Clear();
        return items[c.At]; //~ REF003
    }
}
