using System.Globalization;
using Refine.Core.Smt;

namespace Refine.Robustness.Tests;

public sealed class RepeatedBuildTests
{
    private static readonly string[] Members =
    [
        "public static int At(int[] a, int i) => a[i / 2 - 3];",
        "public static int Rises(int[] a) { int n = 0; for (int i = 0; i < a.Length; i++) if (a[i] < a[i + 1]) n++; return n; }",
        "[return: Positive] public static int Area([Positive] int w, [Positive] int h) => w * h;",
        "public static string Key(string line) => line.Substring(0, line.IndexOf(':'));",
        "[return: Refine(\"v < 1.5\")] public static double Half(double x) => x / 2;",
        "public static int Share(IConvertible c, List<int> all) => all[0] / c.ToInt32(null);",
    ];

    [Fact]
    public async Task TenBuildsAgreeWhetherColdOrWarmAloneOrTogetherAndInAnyOrderOfFiles()
    {
        SyntaxTree[] files = [.. Members.Select((member, i) => Parse($"using Refine; [Verify] public static class C{i} {{ {member} }}", $"C{i}.cs"))];
        async Task<string> Build(int seed)
        {
            CultureInfo.CurrentCulture = seed % 2 == 0 ? CultureInfo.InvariantCulture : new CultureInfo("") { NumberFormat = { NegativeSign = "~", NumberDecimalSeparator = "," } };
            if (seed % 3 == 0) Conversation.ForgetAnswers();
            SyntaxTree[] shuffled = [.. files];
            new Random(seed).Shuffle(shuffled);
            return string.Join('\n', (await Compile(shuffled).CheckAsync()).Select(found => found.Show()));
        }

        string first = await Build(0);
        Assert.All(files, file => Assert.Contains(file.FilePath, first));
        Assert.All(await Task.WhenAll(Enumerable.Range(1, 9).Select(seed => Task.Run(() => Build(seed)))), other => Assert.Equal(first, other));
    }

    [Theory]
    [InlineData("public static class Other { [return: Refine(\"v > #\")] public static int Get() => 5; }", "1 / Other.Get()", "0", "-1")]
    [InlineData("public static class Other { public const int Step = #; }", "x > 0 ? 1 / (x - Other.Step) : 0", "0", "1")]
    [InlineData("[Refine(\"v > #\")] public sealed class BigAttribute : Attribute; public static class Other { [return: Big] public static int Get() => 5; }", "1 / Other.Get()", "0", "-1")]
    [InlineData("public static class Other { [Reflect] public static bool IsBig(int x) => x > #; }", "Other.IsBig(x) ? 1 / x : 0", "0", "-1")]
    public async Task AnEditElsewhereIsNeverAnsweredFromTheCache(string other, string use, string good, string bad)
    {
        var caller = Parse($"using Refine; [Verify] public static class Caller {{ public static int Run(int x) => {use}; }}");
        async Task<IEnumerable<string>> Build(string value) => (await Compile([caller, Parse($"using Refine; {other.Replace("#", value)}", "Other.cs")]).CheckAsync()).Select(found => found.Id);
        Assert.Empty(await Build(good));
        Assert.Equal(["REF004"], await Build(bad));
        Assert.Empty(await Build(good));
    }

    [Fact]
    public async Task ARebuiltReferenceIsNeverAnsweredFromTheCache()
    {
        var caller = Compile("using Refine; [Verify] public static class Caller { public static int Run() => 1 / Other.Get(); }");
        Assert.Empty(await caller.AddReferences(Library("Positive")).CheckAsync());
        Assert.Equal("REF004", Assert.Single(await caller.AddReferences(Library("NonNegative")).CheckAsync()).Id);

        static MetadataReference Library(string promise)
        {
            using var image = new MemoryStream();
            Assert.True(Compile($"public static class Other {{ [return: Refine.{promise}] public static int Get() => 5; }}").WithAssemblyName("Other").Emit(image).Success);
            return MetadataReference.CreateFromImage(image.ToArray());
        }
    }

    [Fact]
    public async Task ACancelledBuildLeavesNothingBehindThatChangesTheNext()
    {
        var compilation = Compile(StressPrograms.All.Single(program => program.Name == "loops").Source(4));
        for (int delay = 0; delay <= 120; delay += 15)
        {
            using var cancellation = new CancellationTokenSource(delay);
            var thrown = await Record.ExceptionAsync(() => compilation.WithRefine().GetAnalyzerDiagnosticsAsync(cancellation.Token));
            Assert.True(thrown is null or OperationCanceledException, thrown?.ToString());
        }
        Assert.Equal(StressProgram.PlantedFault, Assert.Single(await compilation.CheckAsync()).Id);
    }
}
