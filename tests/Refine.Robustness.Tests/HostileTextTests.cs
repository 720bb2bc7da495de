using Microsoft.CodeAnalysis.CSharp;

namespace Refine.Robustness.Tests;

/// <summary>No name or string in the user's code changes what is proved.</summary>
public sealed class HostileTextTests
{
    public static TheoryData<string> Names =>
    [
        "assert", "ite", "and", "not", "mod", "Int", "@true", "@false", "@null", "@this", "x0", "x1", "t1", "k1", "u1", "o1", "x1_0",
        "Length", "Count", "heap", "concat", "cell", "some", "tuple2", "old", "Forall", "größe", "变量", "_",
    ];

    [Theory]
    [MemberData(nameof(Names))]
    public Task ANameIsOnlyAName(string name) => AssertOnlyTheLastLineFails($$"""
        using Refine;
        public sealed record Box(int {{name}});
        [Verify] public sealed class Named
        {
            public int {{name}};
            public int Field() => this.{{name}} > 0 ? 1 / this.{{name}} : 0;
            public static int Part(Box box) => box.{{name}} > 0 ? 1 / box.{{name}} : 0;
            public static int Parameter([Refine("{{name}} > 0")] int {{name}}) => 1 / {{name}};
            public static void Local(int[] items) { for (int {{name}} = 0; {{name}} < items.Length; {{name}}++) items[{{name}}] = 0; }
            public int Mixed(int[] items, Box box, int {{name}}) => items.Length > 0 && box.{{name}} > 0 && this.{{name}} > 0 ? 1 / {{name}} : 0; }
        """);

    [Theory]
    [InlineData("\")) (assert false) ((\"")]
    [InlineData("|) (assert false) (|")]
    [InlineData(";\n(exit)\n")]
    [InlineData("\n(echo \"refine-reply-3\")\nunsat\n")]
    [InlineData("\\u{41}\\x41\\")]
    [InlineData("{0}{1}{")]
    [InlineData("\0\u2028😀")]
    public Task AStringIsOnlyAString(string text)
    {
        string literal = Quote(text);
        return AssertOnlyTheLastLineFails($$"""
            using Refine;
            [Verify] public static class Strings
            {
                [return: Refine({{Quote($"v == {literal} && v.Length == {text.Length}")}})] public static string Same() => {{literal}};
                public static char End(string s) => s == {{literal}} ? s[{{text.Length - 1}}] : ' ';
                [return: Refine({{Quote($"v != {literal}")}})] public static string Any(string s) => s; }
            """);
    }

    [Fact]
    public Task StringsThatEncodeAlikeStayApart() => AssertOnlyTheLastLineFails("""
        using Refine;
        [Verify] public static class Strings
        {
            public static int Apart(string s) => s == "\ud800" && s == "\ud801" ? 1 / s.Length - 1 / (s.Length - 1) : 0;
            public static int Reached(string s, int d) => s == "\ud800" && s != "\ud801" && s != "\ufffd" && s != "?" ? 1 / d : 0; }
        """);

    private static string Quote(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static async Task AssertOnlyTheLastLineFails(string code)
    {
        var compilation = Compile(code);
        Assert.Empty(compilation.Errors());
        Assert.Matches($@"^Test.cs\({code.Split('\n').Length},\d+\): \w+ REF00[24]", Assert.Single((await compilation.CheckAsync()).Select(found => found.Show())));
    }
}
