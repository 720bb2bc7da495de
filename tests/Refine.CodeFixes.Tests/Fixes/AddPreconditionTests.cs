namespace Refine.CodeFixes.Tests;

public sealed class AddPreconditionTests
{
    [Theory]
    [InlineData("public int F(int a, int b) => a / {|REF004:b|};", "public int F(int a, [NonZero] int b) => a / b;")]
    [InlineData("public int F(int[] a) => a[{|REF003:0|}];", "public int F([NonEmpty] int[] a) => a[0];")]
    [InlineData("public int F(int[] a, int i) => a[{|REF003:i|}];", "public int F(int[] a, [IndexOf(nameof(a))] int i) => a[i];")]
    [InlineData("public int[] F(int n) => new int[{|REF003:n|}];", "public int[] F([NonNegative] int n) => new int[n];")]
    [InlineData("public char F(string s) => s[{|REF003:2|}];", """public char F([Refine("v.Length >= 3")] string s) => s[2];""")]
    [InlineData("public TimeOnly F(int hour) => new({|REF006:hour|}, 0);", "public TimeOnly F([InRange(0, 23)] int hour) => new(hour, 0);")]
    [InlineData("public int F(Dictionary<int, int> d, int k) => d[{|REF006:k|}];", "[Requires(\"d.ContainsKey(k)\")]\npublic int F(Dictionary<int, int> d, int k) => d[k];")]
    [InlineData("public int F(int n) => G(n);\nprivate int G(int d) { return 1 / {|REF004:d|}; }", "public int F([NonZero] int n) => G(n);\nprivate int G(int d) { return 1 / d; }")]
    [InlineData("public void F(int[] a, int[] b) { for (int i = 0; i < a.Length; i++) b[{|REF003:i|}] = 0; }", """[Requires("a.Length <= b.Length")]""" + "\npublic void F(int[] a, int[] b) { for (int i = 0; i < a.Length; i++) b[i] = 0; }")]
    public Task Adds_the_weakest_simple_precondition(string before, string after) => Lightbulb.Fixes(before, after);

    [Fact]
    public Task Can_ask_only_of_the_calls_that_get_there() => Lightbulb.Fixes(
        "public int F(int n, bool up) => up ? 1 / {|REF004:n|} : 0;",
        "[Requires(\"Implies(up, n != 0)\")]\npublic int F(int n, bool up) => up ? 1 / n : 0;", "AddConditionalPrecondition");

    [Theory]
    [InlineData("""public int F([Refine("v == 0")] int b) => 1 / {|REF004:b|};""")]
    [InlineData("public int F(int b) => b == 0 ? 1 / {|REF004:b|} : 1;")]
    [InlineData("public int F(int b) => 1 / {|REF004:b|};\npublic int G(int b) => F(b);")]
    public Task Is_not_offered_if_it_contradicts_or_breaks_a_caller_in_the_type(string members) => Lightbulb.DoesNotOffer("Add [", members);
}
