// Searches and filters turn the answer of a test into a property of what they return.
using System.Collections.Immutable;
using Refine;

namespace Cases.Bounded.TestedElements;

public static class Arrays
{
    [Predicate("p(T x)")]
    [return: Refine("v == -1 || (0 <= v && v < items.Length && p(items[v]))")]
    public static int IndexWhere<T>(ImmutableArray<T> items, [Ensures("x => Implies(v, p(x))")] Func<T, bool> test)
    {
        for (int i = 0; i < items.Length; i++) if (test(items[i])) return i;
        return -1;
    }

    [Predicate("p(T x)")]
    [return: Refine("v.All(x => p(x))")]
    public static List<T> Keep<T>(IEnumerable<T> items, [Ensures("x => Implies(v, p(x))")] Func<T, bool> test)
    {
        var kept = new List<T>();
        foreach (var item in items) if (test(item)) kept.Add(item);
        return kept;
    }

    [Predicate("p(T x)")]
    [return: Refine("v.All(x => p(x))")]
    public static List<T> KeepByLinq<T>(IEnumerable<T> items, [Ensures("x => Implies(v, p(x))")] Func<T, bool> test) => items.Where(test).ToList();

    [Predicate("p(T x)")]
    [return: Refine("p(v)")]
    public static T Ask<T>(Func<T> read, [Ensures("x => Implies(v, p(x))")] Func<T, bool> accept)
    {
        T value;
        do value = read(); while (!accept(value));
        return value;
    }

    [Predicate("p(T x)")]
    [return: Refine("p(v)")]
    public static T AskThrice<T>(Func<T> read, [Ensures("x => Implies(v, p(x))")] Func<T, bool> accept)
    {
        T value = read();
        for (int i = 0; i < 3 && !accept(value); i++) value = read();
        return value; //~ REF002
    }
}

[Verify]
public static class Clients
{
    public static int FirstRate(ImmutableArray<int> sizes) => Arrays.IndexWhere(sizes, s => s > 0) is var i and >= 0 ? 100 / sizes[i] : 0;

    public static char[] Initials(string[] words) => Arrays.Keep(words, w => !string.IsNullOrEmpty(w)).Select(w => w[0]).ToArray();

    public static string Menu(string[] options, Func<int> read) => options[Arrays.Ask(read, n => n >= 1 && n <= options.Length) - 1];

    public static string MenuFromZero(string[] options, Func<int> read) => options[Arrays.Ask(read, n => n >= 0 && n <= options.Length)]; //~ REF003
}
