namespace Refine.Package.Tests.Harness;

/// <summary>Parts of the projects that the tests build.</summary>
internal static class Snippets
{
    public const string Package = """<PackageReference Include="Refine.Analyzer" Version="*" />""";

    /// <summary>Valid in C# 7.3. Line 5 is proved and line 6 breaks a contract.</summary>
    public const string BrokenContract = """
        using Refine;
        public static class Pages
        {
            public static int Full(int items, [Positive] int size) => items / size;
            public static int Good(int items) => Full(items, 20);
            public static int Bad(int items, [NonNegative] int size) => Full(items, size);
        }
        """;

    public const string BrokenContractMessage = "Argument 'size' must satisfy 'v > 0'. Fails for items = 0, size = 0.";

    /// <summary>Has no annotation, and divides by anything on line 3.</summary>
    public const string Unrefined = """
        public static class Plain
        {
            public static int Divide(int a, int b) => a / b;
        }
        """;
}
