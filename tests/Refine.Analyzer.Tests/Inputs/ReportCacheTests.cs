using Microsoft.CodeAnalysis.CSharp;
using Refine.Analyzer.Caching;
using Refine.Analyzer.Reporting;
using Refine.Analyzer.Semantics;

namespace Refine.Analyzer.Tests.Inputs;

/// <summary>Which types are checked again after an edit, and that the others' diagnostics are those that a new check gives.</summary>
public sealed class ReportCacheTests
{
    private const string Bystander = "[Verify] static class Bystander { public static int First(int[] items) => items[0]; }";

    /// <summary>The cache belongs to the process, and tells projects apart by their names.</summary>
    private readonly string _project = $"Project{Guid.NewGuid():N}";

    [Fact]
    public void Nothing_is_checked_again_if_nothing_changed()
    {
        string[] files = ["static class Callee { public static int Take([Positive] int x) => x; }", "static class Caller { public static int Run(int n) => Callee.Take(n); }"];
        var first = Build(Compile(files));

        var second = Build(Compile(files));

        Assert.Equal(["Callee", "Caller"], first.Checked);
        Assert.Empty(second.Checked);
        Assert.Contains("0.cs", Assert.Single(second.Diagnostics));
        Assert.Equal(first.Diagnostics, second.Diagnostics);
    }

    [Theory]
    [InlineData("box.Size = 1; box.Reset(); return 10 / box.Size;", "sealed class Box { public int Size, Other; public void Reset() { Deep.Reset(this); } }", "static class Deep { public static void Reset(Box box) { box.EDIT = 0; } }", "Other", "Size")]
    [InlineData("return 10 / box.Size;", "sealed class Box { public int Size => Deep.Size(); }", "static class Deep { public static int Size() => EDIT; }", "1", "0")]
    [InlineData("return 10 / Deep.Size(box);", "sealed class Box;", "static class Deep { [Reflect] public static int Size(Box box) { return EDIT; } }", "1", "0")]
    [InlineData("return 10 / Deep.Pick(1, 2);", "sealed class Box;", "static class Deep { public static T Pick<T>(T a, T b) { Console.Write(a); return EDIT; } }", "b", "default!")]
    [InlineData("return Deep.Take(1);", "sealed class Box;", "[Verify] static class Deep { public static int Take(int x) { System.Diagnostics.Contracts.Contract.Requires(x > EDIT); return x; } }", "0", "1")]
    [InlineData("Box.Size = 1; Deep.Touch(); return 10 / Box.Size;", "sealed class Box { public static int Size, Other; }", "static class Deep { static Deep() { Box.EDIT = 0; } public static void Touch() { } }", "Other", "Size")]
    public void An_edit_to_a_body_reaches_all_who_rely_on_it_and_nobody_else(string use, string box, string deep, string safe, string unsafely)
    {
        foreach (var (edit, round) in new[] { safe, unsafely, safe }.Select((edit, round) => (edit, round)))
        {
            // The second caller gets what the first one had worked out, and must depend on the same files.
            var build = Build(Compile(Caller("First"), Caller("Second"), box, deep.Replace("EDIT", edit), Bystander));

            Assert.Equal(edit == safe ? 0 : 2, build.Diagnostics.Count(text => !text.StartsWith("REF003", StringComparison.Ordinal)));
            Assert.Equal(round == 0, build.Checked.Contains("Bystander"));
        }

        string Caller(string name) => $"[Verify] static class {name} {{ public static int Run(Box box) {{ {use} }} }}";
    }

    [Theory]
    [InlineData("class Other { public int Size { get { return EDIT; } } }", "1", "field")]
    [InlineData("class Other(int size) { public int Size() { return EDIT; } }", "1", "size")]
    [InlineData("class Other { void First() {\n#nullable EDIT\n} public string Name = \"\"; }", "enable", "disable")]
    [InlineData("class Other { public const int Size = EDIT; }", "1", "2")]
    [InlineData("global using Size = EDIT;", "int", "long")]
    public void An_edit_that_changes_a_symbol_reaches_every_type(string other, string before, string after)
    {
        Build(Compile(Bystander, other.Replace("EDIT", before)));

        Assert.Contains("Bystander", Build(Compile(Bystander, other.Replace("EDIT", after))).Checked);
    }

    [Fact]
    public void A_change_of_options_reaches_every_type()
    {
        var plain = Compile(Bystander);
        CSharpCompilation[] changed =
        [
            plain.WithOptions(plain.Options.WithOverflowChecks(true)),
            plain.WithOptions(plain.Options.WithSpecificDiagnosticOptions([new("REF005", ReportDiagnostic.Warn)])),
            plain.AddReferences(Compiler.Library("public class Added;")),
        ];

        Assert.All(changed, compilation =>
        {
            Build(plain);
            Assert.Equal(["Bystander"], Build(compilation).Checked);
        });
    }

    [Fact]
    public void A_place_in_another_file_moves_with_its_text()
    {
        const string Rule = "[Refine(\"v > 0\")] public int Size = 1;", Caller = "static class Caller { public static void Run(Box box) => box.Size = 0; }";
        var before = Build(Compile(Caller, $"class Box {{ void Pad() {{ }} {Rule} }}"));

        var after = Build(Compile(Caller, $"class Box {{ void Pad() {{ Pad(); }} {Rule} }}"));

        Assert.NotEqual(Assert.Single(before.Diagnostics), Assert.Single(after.Diagnostics));
    }

    [Fact]
    public void A_check_that_went_wrong_is_not_remembered()
    {
        Build(Compile(Bystander), isRepeatable: false);

        Assert.Equal(["Bystander"], Build(Compile(Bystander)).Checked);
    }

    private static (List<string> Checked, List<string> Diagnostics) Build(Compilation compilation, bool isRepeatable = true)
    {
        Assert.DoesNotContain(compilation.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        var world = new World(compilation, new(Mode.Annotated, false, false, 1, null, TestSolver.Settings, []));
        var (cache, checkedTypes, diagnostics) = (new ReportCache(world), new List<string>(), new List<string>());
        foreach (var type in compilation.Assembly.GlobalNamespace.GetTypeMembers().OrderBy(type => type.Name, StringComparer.Ordinal))
        {
            List<Diagnostic> found = [];
            cache.Recall(type, found, () =>
            {
                checkedTypes.Add(type.Name);
                return TypeReport.Make(world, type, found.Add, null) && isRepeatable;
            });
            Assert.All(found, diagnostic => Assert.Contains(diagnostic.Location.SourceTree, compilation.SyntaxTrees));
            diagnostics.AddRange(found.Select(diagnostic => $"{diagnostic.Id} {diagnostic} {string.Join(' ', diagnostic.AdditionalLocations)} {string.Join(' ', diagnostic.Properties)}"));
        }
        return (checkedTypes, diagnostics);
    }

    private CSharpCompilation Compile(params string[] files) => CSharpCompilation.Create(_project,
        files.Append($"{Compiler.Usings} global using Refine;").Select((code, i) => CSharpSyntaxTree.ParseText(code, Compiler.ParseOptions, $"{i}.cs")), Compiler.References, Compiler.Options);
}
