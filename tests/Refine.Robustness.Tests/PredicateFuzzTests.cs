using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace Refine.Robustness.Tests;

/// <summary>Any text in an annotation is either understood or refused. It never makes the analyzer fail inside.</summary>
public sealed class PredicateFuzzTests
{
    private static readonly string[] Valid =
    [
        "0 <= v && v < items.Length", "v is >= 0 and < 10 or -1", "items.All(x => x > v) || list.Any(x => x == 0)", "Forall(0, v, i => items[i] != 0)",
        "Implies(text.StartsWith(\"a\"), text[0] == 'a')", "Math.Max(v, 1) % 2 == (byte)v >> 1", "(v, 1) != (2, list.Count)", "items is [_, .., > 0]",
        "node is { Next: not null, Value: var w } && w > v", "new Node(v, null) == node", "(real > 0.5 ? v : ~v) < 3", "maybe.HasValue && maybe.Value / v > 1",
        "map.Add(v, 1).ContainsKey(2)", "Twice(v) > old(v)", "day.HasFlag(DayOfWeek.Monday)", "x => v >= x", "p(int x)", "(int x) => Implies(p(x), p(x + 1))", "items[^1] > items[1..].Length",
    ];

    private static readonly string[] Strays =
    [
        "null", "default", "this", "base", "typeof(int)", "nameof(v)", "?.", "??", "=", "++", "throw", "await", "ref", "out", "stackalloc", "switch", "{", "}", "with", "1e999", "1m", "0xFFFFFFFFFFFFFFFFF", "<<", ">>>", "4000000000",
        "''", "\"", "\\", "/*", "//", "#if", "\n", "\0", "\ud800", "@v", "global::", "<int>", "()", "x:", "checked", "as", "_", "function", "Fresh", "$\"{v}\"", "\"a\"u8",
    ];

    private static readonly string[] Tokens = [.. Valid.SelectMany(Split).Concat(Strays).Distinct()];

    [Theory]
    [InlineData(1, "", "Refine", "")]
    [InlineData(2, "Requires", "", "")]
    [InlineData(3, "Ensures", "", "")]
    [InlineData(4, "", "", "Requires")]
    [InlineData(5, "", "", "Ensures")]
    [InlineData(6, "Predicate(\"p(int x)\"), Bound", "", "")]
    [InlineData(7, "Predicate", "", "")]
    [InlineData(8, "Decreases", "", "")]
    [InlineData(9, "Writes", "", "")]
    public async Task NoMutationOfAPredicateIsAnInternalError(int seed, string onMethod, string onValue, string onFunction)
    {
        var random = new Random(seed);
        string[] predicates = [.. Enumerable.Range(0, 120).Select(_ => SymbolDisplay.FormatLiteral(Mutate(random), quote: true))];
        string Attribute(string name, int i) => name.Length == 0 ? "" : $"[{name}({predicates[i]})]";
        var compilation = Compile(string.Concat(predicates.Select((_, i) =>
            $"public static class C{i} {{ {Attribute(onMethod, i)} public static int M({Attribute(onValue, i)} int {(onMethod is "" or "Ensures" ? "n" : "v")}, int[] items, List<int> list, string text, Node? node, double real, int? maybe, "
            + $"System.Collections.Immutable.ImmutableDictionary<int, int> map, DayOfWeek day, {Attribute(onFunction, i)} Func<int, int> function) => function(1); [Reflect] public static long Twice(int n) => 2L * n; }}\n"))
            + "public sealed record Node(int Value, Node? Next);").AddSyntaxTrees(Parse("global using Refine;"));
        Assert.Empty(compilation.Errors());

        var diagnostics = await compilation.CheckAsync("RefineEffort=0.1");
        var failures = diagnostics.Where(found => found.Id is "REF092" or "AD0001").Select(found => $"{predicates[found.Location.GetLineSpan().StartLinePosition.Line]}: {found.Show()}").ToList();
        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.Contains(diagnostics, found => found.Id == "REF010");
    }

    private static IEnumerable<string> Split(string predicate) => Regex.Matches(predicate, @"""[^""]*""|'.'|\d\.\d|\w+|[<>=!&|]+|\.\.|\S").Select(token => token.Value);

    private static string Mutate(Random random)
    {
        List<string> tokens = [.. Split(Valid[random.Next(Valid.Length)])];
        for (int edits = random.Next(3); edits >= 0; edits--)
        {
            // Swapping a name for a name keeps the syntax, and so gets past the parser.
            int at = random.Next(tokens.Count);
            var alike = Array.FindAll(Tokens, token => char.IsLetterOrDigit(token[0]) == char.IsLetterOrDigit(tokens[at][0]));
            switch (random.Next(8))
            {
                case 0: tokens.RemoveAt(at); break;
                case 1: tokens.Insert(at, Tokens[random.Next(Tokens.Length)]); break;
                default: tokens[at] = alike[random.Next(alike.Length)]; break;
            }
        }
        return string.Join(' ', tokens);
    }
}
