namespace Refine.Package.Tests.Editor;

[Collection(nameof(Feed))]
public sealed class FormatTests(Feed feed)
{
    private static readonly (string Id, string Broken, string Mended)[] Faults =
    [
        ("REF001", "public static int Call(int n) => Pages.Full(9, n);", "public static int Call([Positive] int n) => Pages.Full(9, n);"),
        ("REF002", "[Positive] public static int Next([NonNegative] int n) => n + 1;", "[Positive] public static int Next([NonNegative] int n) => checked(n + 1);"),
        ("REF003", "public static void Clear(int[] a) { for (int i = 0; i <= a.Length; i++) a[i] = 0; }", "public static void Clear(int[] a) { for (int i = 0; i < a.Length; i++) a[i] = 0; }"),
        ("REF004", "public static int Share(int total, int parts) => total / parts;", "public static int Share(int total, [NonZero] int parts) => total / parts;"),
        ("REF006", "public static string Rest(string text) => text.Substring(1);", "public static string Rest([NonEmpty] string text) => text.Substring(1);"),
        ("REF010", """public static void Pick(int count, [Refine("v < cuont")] int i) { }""", """public static void Pick(int count, [Refine("v < count")] int i) { }"""),
    ];

    [Fact]
    public async Task Dotnet_format_mends_a_fault_of_each_id_and_the_result_builds_clean()
    {
        string project = feed.Project("Formatted", Source(Faults.Select(fault => fault.Broken)), Snippets.Package);

        (await Dotnet.RunAsync(project, ["format", "analyzers", "--diagnostics", .. Faults.Select(fault => fault.Id)])).AssertSucceeded();

        Assert.Equal(Source(Faults.Select(fault => fault.Mended)), await File.ReadAllTextAsync(Path.Combine(project, "Formatted.cs")));
        (await Dotnet.BuildAsync(project, ["--no-restore"])).AssertReports();
    }

    /// <summary>The alias and the switch would give CS9113 and CS8509, but for the package's suppressor.</summary>
    private static string Source(IEnumerable<string> members) => $$"""
        using Refine;

        [Refine("v % n == 0")]
        public sealed class MultipleOfAttribute(int n) : System.Attribute;

        public static class Pages
        {
            public static int Full(int items, [Positive] int size) => items / size;
            public static string Side([InRange(0, 1)] int n) => n switch { 0 => "left", 1 => "right" };
        }

        [Verify]
        public static class Faults
        {
            {{string.Join("\n    ", members)}}
        }
        """;
}
