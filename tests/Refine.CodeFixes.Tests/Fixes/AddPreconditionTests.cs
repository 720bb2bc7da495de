namespace Refine.CodeFixes.Tests;

public sealed class AddPreconditionTests
{
    [Theory]
    [InlineData("public int F(int a, int b) => a / {|REF004:b|};", "public int F(int a, [NonZero] int b) => a / b;")]
    [InlineData("public int F(int[] a) => a[{|REF003:0|}];", "public int F([NonEmpty] int[] a) => a[0];")]
    [InlineData("public int F(int[] a, int i) => a[{|REF003:i|}];", "public int F(int[] a, [IndexOf(nameof(a))] int i) => a[i];")]
    [InlineData("public int[] F(int n) => new int[{|REF003:n|}];", "public int[] F([NonNegative] int n) => new int[n];")]
    [InlineData("public char F(string s) => s[{|REF003:2|}];", """public char F([Refine("v.Length >= 3")] string s) => s[2];""")]
    public Task Adds_the_weakest_simple_precondition(string before, string after) => Lightbulb.Fixes(before, after);

    [Theory]
    [InlineData("""public int F([Refine("v == 0")] int b) => 1 / {|REF004:b|};""")]
    [InlineData("public int F(int b) => b == 0 ? 1 / {|REF004:b|} : 1;")]
    [InlineData("public int F(int b) => 1 / {|REF004:b|};\npublic int G(int b) => F(b);")]
    public Task Is_not_offered_if_it_contradicts_or_breaks_a_caller_in_the_type(string members) => Lightbulb.DoesNotOffer("Add [", members);
}
