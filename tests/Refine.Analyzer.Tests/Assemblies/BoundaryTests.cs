namespace Refine.Analyzer.Tests.Assemblies;

/// <summary>A library is proved, compiled, and used by code that sees only its metadata.</summary>
public sealed class BoundaryTests
{
    [Fact]
    public Task Function_contracts_hold() => VerifyAsync("""
        [return: NonNegative]
        public delegate int Measure([NonEmpty] string text);
        public static class Steps
        {
            [return: Refine("v >= start")]
            public static int Twice([Requires("x => x >= 0"), Ensures("x => v >= x")] Func<int, int> f, [NonNegative] int start) => f(f(start));
            [return: Requires("x => x > 0")]
            public static Func<int, int> Divider(int total) => x => total / x;
        }
        """, """
        [return: Positive] public static int Grows() => Steps.Twice(x => x | 1, 1);
        [return: Positive] public static int FromZero() => Steps.Twice(x => x, 0); //~ REF002
        public static int Shrinks() => Steps.Twice(x => x / 2, 8); //~ REF002
        public static int DemandsMore() => Steps.Twice(x => Math.Max(x, 8 / x), 8); //~ REF004
        public static int Halves() => Steps.Divider(8)(2);
        public static int ByZero() => Steps.Divider(8)(0); //~ REF001
        public static Measure Initial() => text => text[0];
        public static Measure Shorter() => text => text.Length - 2; //~ REF002
        public static int OfNothing(Measure measure) => measure(""); //~ REF001
        """);

    [Fact]
    public Task Element_contracts_hold() => VerifyAsync("""
        public static class Sizes
        {
            [return: Refine("v.Length == 2 && v.All(x => x > 0)")]
            public static int[] Usual() => [10, 20];
            public static void Use([Refine("v.All(x => x > 0)")] int[] sizes) { }
            public static T Either<[Parametric] T>(bool first, T a, T b) => first ? a : b;
            public static T? OrDefault<T>(bool first, T a) => first ? a : default;
        }
        """, """
        public static int PerPage() => 100 / Sizes.Usual()[1];
        public static int PerSmallerPage() => 100 / (Sizes.Usual()[0] - 10); //~ REF004
        public static void Good() => Sizes.Use([1, 2]);
        public static void Bad() => Sizes.Use([1, 0]); //~ REF001
        public static int Kept(bool first) => 100 / Sizes.Either(first, 1, 2);
        public static int MadeUp(bool first) => 100 / Sizes.OrDefault(first, 1); //~ REF004
        """);

    [Fact]
    public Task Abstract_and_bounded_contracts_hold() => VerifyAsync("""
        public static class Counting
        {
            [Predicate("p(int x)")]
            [return: Refine("p(v)")]
            public static int Max([Refine("p(v)")] int a, [Refine("p(v)")] int b) => a < b ? b : a;
            [Predicate("p(int x)"), Bound("(int x) => Implies(p(x), p(x + 1))")]
            [return: Refine("p(v)")]
            public static int Next([Refine("p(v)")] int start) => checked(start + 1);
        }
        """, """
        [return: Refine("v % 2 == 0")] public static int Even() => Counting.Max(2, 8);
        [return: Refine("v % 2 == 0")] public static int Odd() => Counting.Max(2, 9); //~ REF001|REF002
        [return: Refine("v >= 1024")] public static int Above() => Counting.Next(1024);
        [return: Refine("v <= 1024")] public static int Below() => Counting.Next(1024); //~ REF001|REF002
        """);

    [Fact]
    public Task A_body_is_not_known_from_another_assembly() => VerifyAsync("""
        public static class Limits
        {
            public static int Unwritten() => 10;
            [return: Positive] public static int Written() => 10;
        }
        """, """
        public static int Good() => 100 / Limits.Written();
        public static int Bad() => 100 / Limits.Unwritten(); //~ REF004
        """);

    [Fact]
    public Task A_precondition_on_what_the_caller_cannot_see_is_never_passed_in_silence() => VerifyAsync("""
        public sealed class Door
        {
            private bool _isOpen;
            public void Open() => _isOpen = true;
            [Requires("_isOpen")] public void Enter() { }
        }
        """, "public static void Barge(Door door) => door.Enter(); //~ REF091");

    private static async Task VerifyAsync(string library, string callers)
    {
        await Markers.VerifyAsync($"using Refine;\n{library}");
        await Markers.VerifyAsync($"using Refine; [Verify] public static class Callers {{ {callers}\n}}", Compiler.Library($"using Refine;\n{library}"));
    }
}
