namespace Refine.CodeFixes.Tests;

public sealed class AddDecreasesTests
{
    [Fact]
    public Task A_recursion_gets_its_metric() => Lightbulb.Fixes(
        "[Terminates]\npublic static int F(int n) => n > 100 ? n : {|REF011:F(n + 1)|};",
        "[Terminates]\n[Decreases(\"100 - n\")]\npublic static int F(int n) => n > 100 ? n : F(n + 1);");

    [Fact]
    public Task A_loop_gets_its_metric() => Lightbulb.Fixes(
        "[Terminates] public static void F(int a, int b, int c) { {|REF011:while|} (a > 0 && b > 0 && c > 0) { if (a > b) a--; else if (b > c) b--; else c--; } }",
        "[Terminates] public static void F(int a, int b, int c) { while (a > 0 && b > 0 && c > 0) { Proof.Decreases(a + b + c); if (a > b) a--; else if (b > c) b--; else c--; } }");

    [Fact]
    public Task A_callee_that_ends_is_marked() => new Lightbulb
    {
        TestCode = Sources.InClass("[Terminates] public void F() => {|REF011:D.G()|};") + "static class D { public static void G() { } }",
        FixedCode = Sources.InClass("[Terminates] public void F() => D.G();") + "static class D { [Terminates] public static void G() { } }",
    }.RunAsync();

    [Fact]
    public Task Is_not_offered_for_a_recursion_that_may_not_end() => Lightbulb.DoesNotOffer("Add", "[Terminates] public static int F(int n) => n == 100 ? n : {|REF011:F(n + 2)|};");
}
