using Microsoft.CodeAnalysis.Testing;

namespace Refine.CodeFixes.Tests;

public sealed class FixAllTests
{
    [Fact]
    public Task Each_fault_gets_its_own_best_fix_in_one_pass()
    {
        string[] before =
        [
            "[Refine.Verify] public class A { public int F(int[] a, int n) => a[{|REF003:0|}] + (new int[{|REF003:n|}]).Length; }",
            "[Refine.Verify] public class B { public void F(int[] a) { for (int i = 0; i <= a.Length; i++) a[{|REF003:i|}] = 0; } }",
        ];
        string[] after =
        [
            "using Refine;\n\n[Refine.Verify] public class A { public int F([NonEmpty] int[] a, [NonNegative] int n) => a[0] + (new int[n]).Length; }",
            "[Refine.Verify] public class B { public void F(int[] a) { for (int i = 0; i < a.Length; i++) a[i] = 0; } }",
        ];
        var test = new Lightbulb { CodeFixTestBehaviors = CodeFixTestBehaviors.SkipLocalDiagnosticCheck, NumberOfFixAllInDocumentIterations = 2, NumberOfFixAllIterations = 1 };
        foreach (string source in before) test.TestState.Sources.Add(source);
        foreach (string source in after) test.FixedState.Sources.Add(source);
        return test.RunAsync();
    }

    [Fact]
    public Task A_fault_that_an_earlier_fix_removed_is_left_alone() => new Lightbulb
    {
        TestCode = Sources.InClass("public int F(int n, bool up) => up ? 1 / {|REF004:n|} : 2 / {|REF004:n|};"),
        FixedCode = Sources.InClass("public int F([NonZero] int n, bool up) => up ? 1 / n : 2 / n;"),
        CodeFixTestBehaviors = CodeFixTestBehaviors.SkipLocalDiagnosticCheck | CodeFixTestBehaviors.SkipFixAllInDocumentCheck | CodeFixTestBehaviors.SkipFixAllInProjectCheck,
        NumberOfIncrementalIterations = 1,
        NumberOfFixAllIterations = 1,
    }.RunAsync();
}
