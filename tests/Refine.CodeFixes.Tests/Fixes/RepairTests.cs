namespace Refine.CodeFixes.Tests;

public sealed class RepairTests
{
    [Theory]
    [InlineData("public void F(int[] a) { for (int i = 0; i <= a.Length; i++) a[{|REF003:i|}] = 0; }", "public void F(int[] a) { for (int i = 0; i < a.Length; i++) a[i] = 0; }")]
    [InlineData("public void F(int[] a) { for (int i = 0; i < a.Length; i++) a[{|REF003:i + 1|}] = 0; }", "public void F(int[] a) { for (int i = 0; i < a.Length - 1; i++) a[i + 1] = 0; }")]
    [InlineData("public void F(int[] a) { for (int i = a.Length; i >= 0; i--) a[{|REF003:i|}] = 0; }", "public void F(int[] a) { for (int i = a.Length - 1; i >= 0; i--) a[i] = 0; }")]
    [InlineData("public int F([NonEmpty] int[] a) => a[{|REF003:a.Length|}];", "public int F([NonEmpty] int[] a) => a[a.Length - 1];")]
    [InlineData("public int F(int n) { ArgumentOutOfRangeException.ThrowIfNegative(n); return 1 / {|REF004:n|}; }", "public int F(int n) { ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n); return 1 / n; }")]
    public Task An_off_by_one_is_mended_first(string before, string after) => Lightbulb.Fixes(before, after);

    [Fact]
    public Task An_index_is_shifted() => Lightbulb.Fixes(
        "public int F([InRange(1, 3)] int n) => (new int[3])[{|REF003:n|}];",
        "public int F([InRange(1, 3)] int n) => (new int[3])[n - 1];");

    [Fact]
    public Task An_array_gets_the_one_element_that_it_lacks() => Lightbulb.Fixes(
        "public void F(DateTime day) { var counts = new int[365]; counts[{|REF003:day.DayOfYear - 1|}]++; }",
        "public void F(DateTime day) { var counts = new int[366]; counts[day.DayOfYear - 1]++; }");

    [Fact]
    public Task A_count_leaves_out_the_offset() => Lightbulb.Fixes(
        "public string F([NonEmpty] string s) => s.Substring(1, {|REF006:s.Length|});", "public string F([NonEmpty] string s) => s.Substring(1, s.Length - 1);");

    [Fact]
    public Task An_element_is_compared_only_if_it_is_there() => Lightbulb.Fixes(
        "public bool F(string s) => s[{|REF003:0|}] == '-';", "public bool F(string s) => s.Length > 0 && s[0] == '-';", "TestFirst");

    [Fact]
    public Task A_test_that_is_the_wrong_way_round_is_inverted() => Lightbulb.Fixes("public int F(int n) => n == 0 ? 1 / {|REF004:n|} : 0;", "public int F(int n) => n != 0 ? 1 / n : 0;");

    [Fact]
    public Task A_midpoint_stops_overflowing() => Lightbulb.Fixes(
        """[Refine("v >= low")] public int F([NonNegative] int low, [Refine("v >= low")] int high) => {|REF002:(low + high) / 2|};""",
        """[Refine("v >= low")] public int F([NonNegative] int low, [Refine("v >= low")] int high) => low + (high - low) / 2;""");

    [Fact]
    public Task Arithmetic_that_wraps_is_checked() => Lightbulb.Fixes(
        "[Positive] public int F([NonNegative] int x) { int next = x + 1; return {|REF002:next|}; }",
        "[Positive] public int F([NonNegative] int x) { int next = checked(x + 1); return next; }");

    [Fact]
    public Task Arithmetic_that_becomes_long_is_widened_first() => Lightbulb.Fixes(
        "[Positive] public long F([NonNegative] int x) => {|REF002:x + 1|};",
        "[Positive] public long F([NonNegative] int x) => (long)x + 1;");

    [Fact]
    public Task A_remainder_is_taken_before_the_absolute_value() => Lightbulb.Fixes(
        "public int F(int hash) => Math.Abs({|REF006:hash|}) % 8;", "public int F(int hash) => Math.Abs(hash % 8);", "NonNegativeRemainder");

    [Fact]
    public Task A_test_is_strengthened() => Lightbulb.Fixes(
        "public int F(int[] a, int i) => i < 0 ? 0 : a[{|REF003:i|}];", "public int F(int[] a, int i) => i < 0 || i >= a.Length ? 0 : a[i];", "StrengthenTest");

    [Fact]
    public Task A_count_is_clamped() => Lightbulb.Fixes(
        "public string F(string s) => new string('*', {|REF006:s.Length - 4|});", "public string F(string s) => new string('*', Math.Max(0, s.Length - 4));", "ClampValue");

    [Fact]
    public Task Arguments_that_can_never_be_right_are_swapped() => Lightbulb.Fixes("public int F(Random r) => r.Next(9, {|REF006:3|});", "public int F(Random r) => r.Next(3, 9);");

    [Theory]
    [InlineData("public void F(int k) { var d = new Dictionary<int, int>(); d[{|REF006:k|}]++; }", "public void F(int k) { var d = new Dictionary<int, int>(); d[k] = d.GetValueOrDefault(k) + 1; }", "Best")]
    [InlineData("public int F(int[] a) => {|REF006:a|}.Last();", "public int F(int[] a) => a.LastOrDefault();", "UseDefault")]
    [InlineData("public int F(int[] a) => {|REF006:a|}.Max();", "public int F(int[] a) => a.DefaultIfEmpty().Max();", "UseDefault")]
    public Task A_missing_value_becomes_the_default(string before, string after, string kind) => Lightbulb.Fixes(before, after, kind);

    [Fact]
    public Task A_call_is_skipped_without_capturing_the_else() => Lightbulb.Fixes(
        "public void F(Stack<int> s, bool up) { if (up) {|REF006:s.Pop()|}; else s.Push(1); }",
        "public void F(Stack<int> s, bool up) { if (up) { if (s.Count > 0) s.Pop(); } else s.Push(1); }", "SkipUnless");

    [Theory]
    [InlineData("""public void F(int count, [Refine("v < {|REF010:cuont|} && v != cuont")] int i) { }""", """public void F(int count, [Refine("v < count && v != count")] int i) { }""")]
    [InlineData("""public void F([Refine("v.{|REF010:Lenght|} > 0")] int[] a) { }""", """public void F([Refine("v.Length > 0")] int[] a) { }""")]
    [InlineData("""public void F(int[] scores, [Refine("v < {|REF010:items|}.Length")] int i) { }""", """public void F(int[] scores, [Refine("v < scores.Length")] int i) { }""")]
    public Task A_misspelt_or_renamed_name_is_corrected(string before, string after) => Lightbulb.Fixes(before, after);

    [Theory]
    [InlineData("Change", "public void F(int[] a) { for (int i = 0; i <= a.Length + 5; i++) a[{|REF003:i|}] = 0; }")]
    [InlineData("Change", "public int F([NonEmpty] int[] a) => a[{|REF003:1|}];")]
    [InlineData("Change", "public int F(int[] a, int hash) => a[{|REF003:hash % 8|}];")]
    [InlineData("Change", """public void F(int[] scores, int[] ranks, [Refine("v < {|REF010:items|}.Length")] int i) { }""")]
    [InlineData("Use 'low", "[NonNegative] public int F(int low, int high) => {|REF002:(low + high) / 2|};")]
    [InlineData("Use checked", "[Positive] public int F(int x) => {|REF002:x + 1|};")]
    [InlineData("Compute", "[Positive] public long F(int x) => {|REF002:x + 1|};")]
    [InlineData("Use 'Math", "public void F(List<int> list, [NonNegative] int i) => list.Insert({|REF006:i|}, 0);")]
    [InlineData("Strengthen", "public int F(int n) => n == 0 ? 1 / {|REF004:n|} : 0;")]
    [InlineData("Swap", "public int F(Random r, [InRange(0, 3)] int a) => r.Next(a, {|REF006:0|});")]
    [InlineData("Use 'a.Last", "public string F(string[] a) => {|REF006:a|}.Last();")]
    [InlineData("Change", "public string F(string s) => s.Substring({|REF006:1|}, s.Length);")]
    [InlineData("Test", "public bool F(string s) => s[{|REF003:0|}] != '-';")]
    [InlineData("Change", "public int F(int n) => n != 1 ? 1 / {|REF004:n|} : 0;")]
    [InlineData("Skip", "public int F(Stack<int> s) { int top = {|REF006:s.Pop()|}; return top; }")]
    public Task Is_not_offered_where_it_does_not_help_or_would_be_a_guess(string title, string members) => Lightbulb.DoesNotOffer(title, members);
}
