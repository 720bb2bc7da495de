namespace Refine.Analyzer.Tests.Assemblies;

/// <summary>Annotations and guards that were not written for Refine.</summary>
public sealed class ForeignLibraryTests
{
    [Fact]
    public Task CommunityToolkit_guards_teach_what_they_test() => Markers.VerifyAsync("""
        using CommunityToolkit.Diagnostics;
        [Refine.Verify]
        public static class Guarded
        {
            public static int Above(int n) { Guard.IsGreaterThan(n, 0); return 1 / n; }
            public static int AtLeast(int n) { Guard.IsGreaterThanOrEqualTo(n, 0); return 1 / n; } //~ REF004
            public static int Within(int[] items, int i) { Guard.IsInRange(i, 0, items.Length); return items[i]; }
            public static int Between(int[] items, int i) { Guard.IsBetweenOrEqualTo(i, 0, items.Length); return items[i]; } //~ REF003
            public static int For(int[] items, int i) { Guard.IsInRangeFor(i, items); return items[i]; }
            public static char Initial(string name) { Guard.IsNotNullOrEmpty(name); return name[0]; }
            public static int True(int n) { Guard.IsTrue(n != 0); return 1 / n; }
            public static int Helper(int n) { if (n == 0) ThrowHelper.ThrowArgumentException(); return 1 / n; }
        }
        """, Compiler.AssemblyOf(typeof(CommunityToolkit.Diagnostics.Guard)));

    [Fact]
    public Task Ardalis_guards_teach_what_they_test_and_return_their_argument() => Markers.VerifyAsync("""
        using Ardalis.GuardClauses;
        [Refine.Verify]
        public static class Guarded
        {
            public static int Positive(int n) { Guard.Against.NegativeOrZero(n); return 1 / n; }
            public static int NotNegative(int n) { Guard.Against.Negative(n); return 1 / n; } //~ REF004
            public static int Returned(int n) => 1 / Guard.Against.Zero(n);
            public static char Initial(string name) => Guard.Against.NullOrEmpty(name)[0];
            public static char Digit(int n) => "0123456789"[Guard.Against.OutOfRange(n, nameof(n), 0, 9)];
            public static char Ten(int n) => "0123456789"[Guard.Against.OutOfRange(n, nameof(n), 0, 10)]; //~ REF003
        }
        """, Compiler.AssemblyOf(typeof(Ardalis.GuardClauses.Guard)));

    [Fact]
    public Task DataAnnotations_count_only_inside_the_verified_scope() => Markers.VerifyAsync("""
        using System.ComponentModel.DataAnnotations;
        [Refine.Verify]
        public sealed class Checked
        {
            [Range(1, 5)] public int Stars { get; set; } = 1;
            [StringLength(3, MinimumLength = 2)] public string Code { get; set; } = "en";
            public int PerStar() => 100 / Stars;
            public char Second() => Code[1];
            public char Third() => Code[2]; //~ REF003
            public void Clear() => Stars = 0; //~ REF002
            public static int Open([Range(0, 9, MinimumIsExclusive = true)] int n) => 1 / n;
            public static int Pair([MinLength(2), MaxLength(4)] int[] items) => items[1];
            public static int One() => Pair([1]); //~ REF001
        }
        public sealed class Unvalidated
        {
            [Range(1, 5)] public int Stars { get; set; }
            public void Clear() => Stars = 0;
        }
        [Refine.Verify]
        public static class Reader
        {
            public static int PerStar(Unvalidated form) => 100 / form.Stars; //~ REF004
        }
        """);

    [Fact]
    public Task JetBrains_annotations_are_refinements() => Markers.VerifyAsync("""
        using JetBrains.Annotations;
        [Refine.Verify]
        public static class Ratings
        {
            public static char Digit([ValueRange(0, 9)] int n) => "0123456789"[n];
            public static char Ten() => Digit(10); //~ REF001
            [NonNegativeValue] public static int Size(string text) => text.Length;
            [NonNegativeValue] public static int Last(string text) => text.Length - 1; //~ REF002
        }
        """, Compiler.Library("""
        namespace JetBrains.Annotations;
        public sealed class NonNegativeValueAttribute : Attribute;
        public sealed class ValueRangeAttribute(long from, long to) : Attribute;
        """));

    [Fact]
    public Task Code_Contracts_are_read_from_source_inside_the_verified_scope() => Markers.VerifyAsync("""
        using System.Diagnostics.Contracts;
        [Refine.Verify]
        public static class Checked
        {
            public static int Share(int parts)
            {
                Contract.Requires(parts > 0);
                Contract.Ensures(Contract.Result<int>() >= 0);
                return 100 / parts;
            }
            public static int Owed(int parts)
            {
                Contract.Ensures(Contract.Result<int>() >= 0);
                return parts; //~ REF002
            }
            public static int[] Kept() => new int[Share(4)];
            public static int Broken() => Share(0); //~ REF001
            public static int Outside() => Legacy.Share(0);
        }
        public static class Legacy
        {
            public static int Share(int parts)
            {
                Contract.Requires(parts > 0);
                return parts;
            }
        }
        """);
}
