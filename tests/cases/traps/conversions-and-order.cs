// Conversions, precedence and evaluation order that look safe and are not.
using Refine;

namespace Cases.Traps.ConversionsAndOrder;

[Verify]
public static class Corners
{
    public static int Unsigned(int[] items)
    {
        int sum = 0;
        if (items.Length == 0) return 0;
        for (uint i = (uint)items.Length - 1; i >= 0; i--) sum += items[i]; //~ REF003
        return sum;
    }

    public static int Narrowed([Positive] long n) => 10 / (int)n; //~ REF004
    public static int Truncated([Refine("v > 0")] double n) => 10 / (int)n; //~ REF004
    public static int Rounded([InRange(0.5, 9.0)] double n) => 10 / (int)Math.Round(n); //~ REF004
    public static int Ceiled([InRange(0.1, 9.0)] double n) => 10 / (int)Math.Ceiling(n);
    public static int Shifted([NonNegative] int n) => 10 / (2 << n); //~ REF004
    public static int Squared([NonZero] int n) => 10 / (n * n); //~ REF004
    public static decimal Tiny([Positive] decimal n) => 1 / (n / 10); //~ REF004
    public static decimal Cents([Positive] decimal n) => 1 / Math.Round(n, 2); //~ REF004
    public static bool Eager(int[] items, [NonNegative] int i) => i < items.Length & items[i] > 0; //~ REF003
    public static int Lifted(int? n) => n <= 0 ? 0 : 10 / n.GetValueOrDefault(); //~ REF004
    public static int? LiftedDivide(int? n) => n != 0 ? 10 / n : null;
    public static int NullCount(List<int>? items) => items?.Count == 0 ? 0 : 10 / (items?.Count ?? 0); //~ REF004
    public static char Signed(sbyte b) => "0123456789abcdef"[b >> 4]; //~ REF003
    public static int Digit(char c, [Refine("v.Length == 10")] int[] counts) => char.IsDigit(c) ? counts[c - '0'] : 0; //~ REF003
    public static char Suffix(string s) => s.EndsWith("\0") ? s[^1] : ' '; //~ REF003
    public static string Replaced([NonEmpty] string s) => s.Replace(" ", "")[..1]; //~ REF003
    public static string ReplacedChar([NonEmpty] string s) => s.Replace(' ', '_').ToUpper()[..1];
    public static string ReplaceNothing(string s, string old) => s.Replace(old, "x"); //~ REF006
    public static int Sum(int[] items, [NonNegative] int offset, [NonNegative] int count) => offset + count <= items.Length ? items.AsSpan(offset, count).Length : 0; //~ REF006
    public static int Finally([NonEmpty] int[] items)
    {
        int i = 0;
        try { i = items.Length; int.Parse("x"); i = 0; }
        catch (FormatException) { }
        return items[i]; //~ REF003
    }
    public static int FailedParse(string s) { int n = 1; int.TryParse(s, out n); return 10 / n; } //~ REF004
    public static int OrDefault([Refine("v.All(x => x > 0)")] int[] items) => 10 / items.FirstOrDefault(); //~ REF004
    public static int Found([Refine("v.All(x => x > 0)")] List<int> items) => 10 / items.Find(x => x > 5); //~ REF004
    public static int Grown([Refine("v.All(x => x > 0)")] int[] items) { Array.Resize(ref items, 4); return 10 / items[3]; } //~ REF004
    public static int Cleared([NonEmpty, Refine("v.All(x => x > 0)")] int[] items) { Array.Clear(items); return 10 / items[0]; } //~ REF004
    public static int Tried() { var s = new Stack<int>(); s.TryPop(out int n); return 10 / n; } //~ REF004
}
