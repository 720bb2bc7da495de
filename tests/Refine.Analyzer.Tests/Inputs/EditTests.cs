namespace Refine.Analyzer.Tests.Inputs;

/// <summary>
/// Answers are remembered between compilations. Each test edits something that a caller depends on, leaves the caller's text
/// alone, and undoes the edit, all in one process.
/// </summary>
public sealed class EditTests
{
    private const string Caller = "public static class Caller { public static int Run([InRange(1, 50)] int n) => Callee.Take(n); }";

    [Theory]
    [InlineData("""static class Callee { public static int Take([Refine("v > EDIT")] int x) => x; }""", "0", "1")]
    [InlineData("""static class Callee { const int Most = EDIT; public static int Take([Refine("v <= Most")] int x) => x; }""", "50", "49")]
    [InlineData("""enum Size { Most = EDIT } static class Callee { public static int Take([Refine("v <= (int)Size.Most")] int x) => x; }""", "50", "49")]
    [InlineData("""[Refine("v <= EDIT")] class SmallAttribute : Attribute; static class Callee { public static int Take([Small] int x) => x; }""", "50", "49")]
    [InlineData("""static class Callee { [Reflect] public static bool Fits(int x) { return x <= EDIT; } public static int Take([Refine("Fits(v)")] int x) => x; }""", "50", "49")]
    [InlineData("""static class Callee { public static bool Fits(int x) => x <= EDIT; public static int Take([Refine("Fits(v)")] int x) => x; }""", "50", "49")]
    public Task An_edit_to_what_a_precondition_means_is_seen(string callee, string safe, string unsafely) =>
        AssertFollowsAsync(safe, unsafely, "REF001", edit => new Analysis(File("Callee", callee.Replace("EDIT", edit)), File("Caller", Caller)));

    [Fact]
    public Task An_edit_to_a_postcondition_is_seen() => AssertFollowsAsync("Positive", "NonNegative", "REF004", edit => new Analysis(
        File("Callee", $"static class Callee {{ [return: {edit}] public static int Size() {{ return 1; }} }}"),
        File("Caller", "[Verify] static class Caller { public static int Run() => 10 / Callee.Size(); }")));

    [Fact]
    public Task An_edit_to_a_private_helper_in_another_part_of_the_type_is_seen() => AssertFollowsAsync("1", "0", "REF004", edit => new Analysis(
        File("Callee", $"partial class Caller {{ private static int Depth(int n) => n <= 0 ? {edit} : Depth(n - 1); }}"),
        File("Caller", "[Verify] partial class Caller { public static int Run(int n) => 10 / Depth(n); }")));

    [Fact]
    public Task An_edit_to_what_a_callee_writes_is_seen() => AssertFollowsAsync("Other", "Size", "REF004", edit => new Analysis(
        File("Callee", $"sealed class Box {{ public int Size, Other; public void Reset() {{ {edit} = 0; }} }}"),
        File("Caller", "[Verify] static class Caller { public static int Run(Box box) { box.Size = 1; box.Reset(); return 10 / box.Size; } }")));

    [Fact]
    public Task A_rebuilt_assembly_of_the_same_name_is_seen() => AssertFollowsAsync("50", "49", "REF001", edit => new Analysis(File("Caller", Caller))
        .Referencing(Compiler.Library($"public static class Callee {{ public static int Take([Refine.InRange(0, {edit})] int x) => x; }}")));

    [Fact]
    public async Task A_remembered_fault_is_reported_with_todays_names_and_place()
    {
        await Markers.VerifyAsync("static class C { public static int M([Refine.NonNegative] int before) => 7 / before; } //~ REF004");

        var found = Assert.Single(await Markers.VerifyAsync("\n\nstatic class C { public static int M([Refine.NonNegative] int after) => 7 / after; } //~ REF004"));

        Assert.EndsWith("Fails for after = 0.", found.GetMessage());
    }

    private static Source File(string name, string code) => new($"{name}.cs", $"using Refine;\n{code}");

    private static async Task AssertFollowsAsync(string safe, string unsafely, string id, Func<string, Analysis> after)
    {
        foreach (string edit in (string[])[safe, unsafely, safe, unsafely])
        {
            var diagnostics = await after(edit).ReportAsync();
            Assert.Equal(edit == safe ? [] : [$"/Caller.cs {id}"], diagnostics.Select(found => $"{found.Location.SourceTree?.FilePath} {found.Id}"));
        }
    }
}
