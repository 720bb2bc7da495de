using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Refine.CodeFixes.Refactorings;

namespace Refine.CodeFixes.Tests;

/// <summary>The caret is at <c>[||]</c>. No expected text means that nothing is offered.</summary>
public sealed class RefactoringTests
{
    private const string Contract = "System.Diagnostics.Contracts.Contract";

    [Theory]
    [InlineData("public int F(int n)\n{\n    [||]ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n);\n    return 1 / n;\n}", "public int F([Positive] int n)\n{\n    return 1 / n;\n}")]
    [InlineData("public int F(int[] a, int i) { [||]if (i < 0 || i >= a.Length) throw new Exception(); return a[i]; }", "public int F(int[] a, [IndexOf(nameof(a))] int i) { return a[i]; }")]
    [InlineData("public void F(double x) { [||]if (x < 0) throw new Exception(); }", """public void F([Refine("!(v < 0)")] double x) { }""")]
    [InlineData("public void F(int n) { n--; [||]if (n < 0) throw new Exception(); }", null)]
    [InlineData("public void F(string s) { [||]if (s == null) throw new Exception(); }", null)]
    [InlineData("public void F(int n) { [||]if (n < 0) throw new Exception(); }\npublic void G(int n) => F(n);", null)]
    public Task A_guard_becomes_a_refinement(string before, string? after) => Refactors<GuardToRefinement>(Sources.InClass(before), Sources.InClass(after ?? before));

    [Theory]
    [InlineData("public int F([[||]Positive] int n) { return 1 / n; }", "public int F(int n) { ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n); return 1 / n; }")]
    [InlineData(
        "public void F(int[] a, [[||]IndexOf(nameof(a))] int i) { a[i] = 0; }",
        "public void F(int[] a, int i) { ArgumentOutOfRangeException.ThrowIfNegative(i); ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(i, a.Length); a[i] = 0; }")]
    [InlineData(
        """[[||]Requires("a + b <= 9")] public void F(int a, int b) { }""",
        """public void F(int a, int b) { if ((long)a + b > 9) throw new ArgumentException("Expected a + b <= 9.", nameof(b)); }""")]
    [InlineData("public void F([[||]NonZero] int n)\n{\n}", "public void F(int n)\n{\n    ArgumentOutOfRangeException.ThrowIfZero(n);\n}")]
    [InlineData("public void F([[||]Positive] out int n) { n = 1; }", null)]
    [InlineData("[return: [||]Positive] public int F() { return 1; }", null)]
    public Task A_refinement_becomes_a_guard(string before, string? after) => Refactors<RefinementToGuard>(Sources.InClass(before), Sources.InClass(after ?? before));

    [Fact]
    public Task A_member_that_loses_its_last_annotation_stays_verified() => Refactors<RefinementToGuard>(
        "using System;\nusing Refine;\nclass C { public int F([[||]NonZero] int n) { return 1 / n; } }",
        "using System;\nusing Refine;\nclass C { [Verify] public int F(int n) { ArgumentOutOfRangeException.ThrowIfZero(n); return 1 / n; } }");

    [Theory]
    [InlineData(
        $"public int F(int n)\n{{\n    [||]{Contract}.Requires(n > 0);\n    {Contract}.Ensures({Contract}.Result<int>() >= 0);\n    return n - 1;\n}}",
        "[return: NonNegative]\npublic int F([Positive] int n)\n{\n    return n - 1;\n}")]
    [InlineData($"public void F(int n) {{ [||]{Contract}.Requires<ArgumentException>(n > 0); }}", null)]
    [InlineData($"public void F(string s) {{ [||]{Contract}.Requires(Console.ReadLine() == s); }}", null)]
    public Task Code_contracts_become_annotations(string before, string? after) => Refactors<ConvertCodeContracts>(Sources.InClass(before), Sources.InClass(after ?? before));

    [Fact]
    public Task An_invariant_method_becomes_an_attribute() => Refactors<ConvertCodeContracts>(
        Sources.InClass($"private int _n = 1;\npublic int N => _n;\n\n[{Contract}InvariantMethod]\nprivate void Holds() {{ [||]{Contract}.Invariant(_n > 0); }}"),
        Sources.InClass("private int _n = 1;\npublic int N => _n;").Replace("[Verify]", "[Verify]\n[Invariant(\"_n > 0\")]"));

    [Theory]
    [InlineData("public int [||]F(int a) { return a > 0 ? a : 0; }", "[return: Refine(\"v >= a && v >= 0 && (v == 0 || v == a)\")]\npublic int F(int a) { return a > 0 ? a : 0; }")]
    [InlineData("public int [||]F(string s) { return int.Parse(s); }", null)]
    [InlineData("[return: NonNegative]\npublic int [||]F(int a) { return a > 0 ? a : 0; }", null)]
    public Task What_was_inferred_is_written_down(string before, string? after) => Refactors<WriteDownInferred>(Sources.InClass(before), Sources.InClass(after ?? before));

    private static Task Refactors<T>(string before, string after) where T : CodeRefactoringProvider, new()
    {
        var test = new CSharpCodeRefactoringTest<T, DefaultVerifier> { TestCode = before, FixedCode = after, OffersEmptyRefactoring = false };
        Sources.Prepare(test);
        return test.RunAsync();
    }
}
