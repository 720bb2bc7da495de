using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Refine.Analyzer.Tests.Inputs;

/// <summary>How a program is stored, and where its author lives, must not change what is reported.</summary>
public sealed class SameAnswerTests
{
    // Negative and fractional numbers, and names with I and i, are what cultures print and compare differently.
    private const string Program = """"
        using Refine;
        public static class Invoice
        {
            public static int Limit([InRange(-1000, -5)] int Index) => Index;
            public static int Inside([InRange(-1000, -4)] int index) => Limit(index); //~ REF001
            public static double Tilt([InRange(-0.5, 1.25)] double ratio) => ratio;
            public static double Level() => Tilt(-0.5) + Tilt(1.25);
            public static double Steep([Refine("v == -1.5")] double ratio) => Tilt(ratio); //~ REF001
            public static decimal Price([Refine("v >= 0.01m")] decimal price) => price;
            public static decimal Free() => Price(0.01m) + Price(0.001m); //~ REF001
            public static int Item(int[] items, [Refine("""
                0 <= v &&
                v <= items.Length
                """)] int i) => items[i]; //~ REF003
            public static int Misspelt(int LIMIT, [Refine(@"v > 0 &&
                v < limit")] int i) => i; //~ REF010
            public static int Größe([Refine("v.Length > 0 && v[0] == 'é'")] string año) => año.Length;
            public static int Öl() => Größe("été") + Größe("ete"); //~ REF001
        }
        """";

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    public async Task A_byte_order_mark_and_line_ends_change_nothing(string encodingName, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        using var file = new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(Program.ReplaceLineEndings(lineEnd))]);

        Assert.Equal(await AnswerAsync(Program), await AnswerAsync(new("Test.cs", SourceText.From(file))));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public async Task The_culture_changes_nothing(string culture)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string[] expected = await AnswerAsync(Program);

        // The change ends with this async method, and flows to the threads that the analysis starts.
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new(culture);

        Assert.Equal("0,5", 0.5.ToString(CultureInfo.CurrentCulture));
        Assert.Equal(expected, await AnswerAsync(Program));
    }

    [Theory]
    [InlineData("größe")]
    [InlineData("ıİşğ")]
    [InlineData("長さ")]
    [InlineData("assert")]
    public async Task Any_name_is_shown_as_written(string name)
    {
        var found = Assert.Single(await Markers.VerifyAsync($$"""
            public class Maß
            {
                public int Sûr(int {{name}}, [Refine.Refine("0 < v && v <= {{name}}")] int teil) => teil / {{name}};
                public int Risqué([Refine.NonNegative] int {{name}}) => 1 / {{name}}; //~ REF004
            }
            """));

        Assert.Contains($"{name} = 0", found.GetMessage());
    }

    [Theory]
    [InlineData("Below")]
    [InlineData("Rules.Lower + \" && v < limit\"")]
    [InlineData("$\"0 <= v && v < {nameof(limit)}\"")]
    [InlineData("$\"{Rules.Lower} && v < {nameof(limit)}\"")]
    [InlineData("predicate: @\"0 <= v && v < limit\"")]
    public async Task A_predicate_may_be_any_constant_string(string argument)
    {
        Assert.Equal(await AnswerAsync(With("\"0 <= v && v < limit\"")), await AnswerAsync(With(argument)));

        static string With(string predicate) => $$"""
            static class Rules { public const string Lower = "0 <= v"; }
            public static class Slots
            {
                const string Below = "0 <= v && v < limit";
                public static int Pick(int limit, [Refine.Refine({{predicate}})] int slot) => slot / limit;
                public static int Last() => Pick(4, 3);
                public static int Beyond() => Pick(4, 4); //~ REF001
            }
            """;
    }

    private static async Task<string[]> AnswerAsync(Source source) =>
        [.. (await Markers.VerifyAsync(source)).Select(found => $"{found.Location.GetLineSpan().Span} {found.Id} {found.GetMessage(CultureInfo.InvariantCulture)}")];
}
