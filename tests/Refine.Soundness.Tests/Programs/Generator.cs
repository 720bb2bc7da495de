using static Refine.Soundness.Tests.Programs.IntegerType;

namespace Refine.Soundness.Tests.Programs;

/// <summary>Writes the program of one seed. No line holds more than one check that can fail.</summary>
internal sealed partial class Generator
{
    /// <summary>The types that all programs of a compilation share.</summary>
    public const string Library = """
        public sealed class Box
        {
            public int Value;
            public byte Small;
            [Refine("v > 0")] public int Size = 1;

            public bool IsZero => Value == 0;

            [Ensures("Value == old(Value) / 2")]
            public void Halve() => Value /= 2;

            public void Take(Box other) => (Value, other.Value) = (other.Value, 0);
        }

        public static class Generic
        {
            public static T Choose<T>(bool first, T a, T b) => first ? a : b;

            public static T OrDefault<T>(bool keep, T a) where T : struct => keep ? a : default;

            public static T Twice<T>(Func<T, T> f, T a) => f(f(a));

            public static T LastOr<T>(T[] items, T fallback)
            {
                foreach (var item in items) fallback = item;
                return fallback;
            }

            public static void Swap<T>(ref T a, ref T b) => (a, b) = (b, a);
        }
        """;

    private static readonly (string Text, Func<int, bool> Holds)[] Refinements =
        [("{0} > 0", n => n > 0), ("{0} >= 0", n => n >= 0), ("{0} != 0", n => n != 0), ("0 <= {0} && {0} < 4", n => n is >= 0 and < 4), ("{0} % 2 == 0", n => n % 2 == 0), ("{0} < 0", n => n < 0)];

    private readonly Random _random;
    private readonly List<Line> _lines = [];
    private readonly string _stepNeeds, _sumNeeds;
    private readonly bool _isShort;
    private int _indent, _names, _statementsLeft;

    private Generator(int seed, bool isShort)
    {
        (_random, _isShort) = (new(seed), isShort);
        (_stepNeeds, _sumNeeds) = (_random.Pick(Refinements).Text, _random.Pick(Refinements).Text);
    }

    private int NextLine => _lines.Count + 1;

    /// <param name="isShort">Whether to write about half as many statements, of the same kinds.</param>
    public static RandomProgram Generate(int seed, bool isShort) => new Generator(seed, isShort).WriteProgram(seed);

    private static string About(string refinement, string subject) => refinement.Replace("{0}", subject, StringComparison.Ordinal);

    private RandomProgram WriteProgram(int seed)
    {
        Write($"namespace Program{seed};");
        WriteService();
        Write("[Verify]");
        Open("public sealed class Subject");
        Write("private int _state;");
        Write("[Refine(\"v >= 0\")] private int _count;");
        Write("private readonly int[] _table = [1, 2, 3];");
        Write("private static T Either<T>(bool first, T a, T b) => first ? a : b;");
        var members = new Scope { IsInSubject = true, Variables = [new("_state", Int), new("_count", Int, IsWritable: false)], Sequences = _random.Chance(40) ? [new("_table")] : [] };
        for (int helpers = _isShort ? _random.Pick(0, 0, 0, 1) : _random.Pick(0, 0, 1, 1, 2); helpers > 0; helpers--) members = WriteHelper(members);
        var admits = WriteEntry(members);
        Close();
        return new(seed, _lines, admits);
    }

    /// <summary>Another type, of which the subject knows only the contracts.</summary>
    private void WriteService()
    {
        Open("public static class Service");
        var scope = new Scope { Variables = [new("n", Int)], Sequences = [new("items")], Result = new() }.WithBox("box");
        WriteMethod($"public static int Step([Refine(\"{About(_stepNeeds, "v")}\")] int n, int[] items, Box box)", scope, _isShort ? 0 : _random.Next(2));
        Write($"public static int Sum([Refine(\"v.All(e => {About(_sumNeeds, "e")})\")] int[] items) => items.Length;");
        Close();
    }

    private Scope WriteHelper(Scope members)
    {
        string name = NewName("Helper"), signature = $"int {name}(int n, ref int cell, int[] items, Box box)";

        // A helper with no caller is an entry, so a replay must be able to call it.
        Open($"private {signature}", $"public {signature}");
        var scope = WriteBody(members.With(new("n", Int)).With(new("cell", Int, CanBeCaptured: false)).WithBox("box") with { Sequences = members.Sequences.Add(new("items")) }, _isShort ? 1 : _random.Next(1, 4));
        Write($"return {Expression(scope, Int)};");
        Close();
        return members with { Helpers = members.Helpers.Add(name) };
    }

    private Func<IReadOnlyDictionary<string, object>, bool> WriteEntry(Scope members)
    {
        var (ofX, ofElements, other) = (_random.Pick(Refinements), _random.Pick(Refinements), _random.Pick(Long, UInt, IntegerType.Byte, Short, ULong));
        var (refinesX, refinesElements, relates, hasList) = (_random.Chance(50), _random.Chance(40), _random.Chance(25), _random.Chance(50));
        var scope = members.With(new("x", Int)).With(new("y", Int)).With(new("z", other)).WithBox("p").WithBox("q") with
        {
            Sequences = members.Sequences.AddRange([new("a"), hasList ? new("b", IsList: true) : new("b")]),
            Result = new(),
        };
        if (relates) Write("[Requires(\"0 <= y && y < a.Length\")]");
        WriteMethod($"public int Run({(refinesX ? $"[Refine(\"{About(ofX.Text, "v")}\")] " : "")}int x, int y, {other.Name} z, "
            + $"{(refinesElements ? $"[Refine(\"v.All(e => {About(ofElements.Text, "e")})\")] " : "")}int[] a, {(hasList ? "List<int>" : "int[]")} b, Box p, Box q)", scope, _isShort ? _random.Next(1, 4) : _random.Next(3, 9));
        return given => (!refinesX || ofX.Holds((int)given["x"])) && (!refinesElements || ((int[])given["a"]).All(ofElements.Holds))
            && (!relates || (uint)(int)given["y"] < ((int[])given["a"]).Length);
    }

    /// <summary>The watched form tests the result outside the body, since a <c>finally</c> that throws undoes a return.</summary>
    private void WriteMethod(string signature, Scope scope, int statements)
    {
        Add(new($"[return: Refine(\"v {RandomProgram.ClaimMark}\")]", "", Claim: scope.Result));
        Open(signature, watchedStart: "int returnLine = 0, result = Body(); Watch.Claim(returnLine, result); return result; int Body() {");
        WriteOperationThenClaim(scope);
        if (scope.IsInSubject && _random.Chance(50)) WriteRivalStores(scope);
        WriteReturn(WriteBody(scope, statements));
        _indent--;
        Add(new("}", "} }"));
    }

    private string NewName(string stem) => $"{stem}{++_names}";

    private void Add(Line line) => _lines.Add(line with { Checked = new string(' ', 4 * _indent) + line.Checked });

    private void Write(string code) => Add(new(code, code));

    private void Open(string header, string? watchedHeader = null, string watchedStart = "")
    {
        Add(new($"{header} {{", $"{watchedHeader ?? header} {{ {watchedStart}"));
        _indent++;
    }

    private void Close(string end = "")
    {
        _indent--;
        Write("}" + end);
    }
}
