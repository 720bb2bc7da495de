namespace Refine.CodeFixes.Tests;

public sealed class GuardTests
{
    [Fact]
    public Task An_expression_body_becomes_a_block_and_keeps_its_comments() => Lightbulb.Fixes("""
        public int F(int a, int b) => // whole shares
            a / {|REF004:b|}; // rounded down
        """, """
        public int F(int a, int b)
        {
            ArgumentOutOfRangeException.ThrowIfZero(b);
            // whole shares
            return a / b; // rounded down
        }
        """, "AddGuard");

    [Fact]
    public Task A_guard_follows_the_null_tests() => Lightbulb.Fixes("""
        public int F(int[] a)
        {
            ArgumentNullException.ThrowIfNull(a);
            return a[{|REF003:0|}];
        }
        """, """
        public int F(int[] a)
        {
            ArgumentNullException.ThrowIfNull(a);
            if (a.Length <= 0) throw new ArgumentException("Expected a.Length > 0.", nameof(a));
            return a[0];
        }
        """, "AddGuard");

    [Fact]
    public Task An_implementation_that_may_not_demand_more_gets_a_guard() => Lightbulb.Fixes(
        "public interface I { int F(int n); }\npublic class D : I { public int F(int n) { return 1 / {|REF004:n|}; } }",
        "public interface I { int F(int n); }\npublic class D : I { public int F(int n) { ArgumentOutOfRangeException.ThrowIfZero(n); return 1 / n; } }");

    [Fact]
    public async Task A_framework_without_the_helpers_gets_a_plain_throw_and_the_using()
    {
        var test = new Lightbulb
        {
            TestCode = "[Refine.Verify] public class C { public int F(int n) { return 1 / {|REF004:n|}; } }",
            FixedCode = "using System;\n\n[Refine.Verify] public class C { public int F(int n) { if (n == 0) throw new ArgumentOutOfRangeException(nameof(n), \"Expected n != 0.\"); return 1 / n; } }",
            CodeActionEquivalenceKey = "AddGuard",
        };
        test.TestState.AdditionalReferences.Clear();
        test.TestState.AdditionalReferences.AddRange([MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, "old", "netstandard.dll")), Sources.References[^1]]);
        await test.RunAsync();
    }

    [Fact]
    public Task A_value_that_arises_inside_is_tested_in_place() => Lightbulb.Fixes(
        "public int F(string s) { int n = int.Parse(s); return 1 / {|REF004:n|}; }",
        """public int F(string s) { int n = int.Parse(s); if (n == 0) throw new InvalidOperationException("Expected n != 0."); return 1 / n; }""");

    [Theory]
    [InlineData("Throw", """public int F([Refine("v == 0")] int n) { return 1 / {|REF004:n|}; }""")]
    [InlineData("Throw here", "public int F(int n) { return 1 / {|REF004:n|}; }")]
    public Task Is_not_offered_if_it_always_throws_or_a_guard_on_entry_will_do(string title, string members) => Lightbulb.DoesNotOffer(title, members);
}
