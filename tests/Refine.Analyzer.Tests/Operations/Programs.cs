using static Microsoft.CodeAnalysis.OperationKind;

namespace Refine.Analyzer.Tests.Operations;

/// <summary>
/// A program for each kind of operation that C# has. <c>Two(n)</c> gives 2 and breaks its precondition, which shows that the
/// operand is checked. <c>Known</c> must be proved, which shows what is modelled. <c>Unknown</c> must not be.
/// </summary>
internal static class Programs
{
    public const string Support = """
        global using Refine;
        global using static Support;
        using System.Runtime.CompilerServices;
        public static class Support
        {
            [return: Refine("v == 2")] public static int Two([Positive] int n) => 2;
            [Writes] public static void Known([Refine("v")] bool fact) { }
            [Writes] public static void Unknown([Refine("v")] bool fact) { }
            public static void Write(int level, [InterpolatedStringHandlerArgument("level")] Handler text) { }
        }
        public sealed class Box : IDisposable
        {
            public int Field;
            public int Property { get; set; }
            public Cell Inner { get; } = new();
            public event Action? Changed;
            public Box(int value) { Field = value; }
            public int Get() => Field;
            public void Dispose() => Changed?.Invoke();
        }
        public class Cell { public int Value; }
        public sealed record Point(int X, int Y);
        [InlineArray(4)] public struct Four { private int _element; }
        [InterpolatedStringHandler] public struct Unfinished { public Unfinished(int literalLength, int formattedCount) { } }
        [InterpolatedStringHandler]
        public struct Handler
        {
            public Handler(int literalLength, int formattedCount, int level) { }
            public void AppendLiteral(string text) { }
            public void AppendFormatted(int value) { }
        }
        """;

    /// <summary>Statements in a method that has <c>int n</c>, <c>Box box</c>, <c>dynamic any</c> and a type parameter <c>T</c>.</summary>
    public static readonly (OperationKind[] Kinds, string Code)[] Modelled =
    [
        ([MethodBody, Block, VariableDeclarationGroup, VariableDeclaration, VariableDeclarator, VariableInitializer, Invocation, Argument, ParameterReference, LocalReference, Literal], "int x = Two(n); Known(x == 2);"),
        ([ExpressionStatement, SimpleAssignment, Empty, Discard], "int x; ; _ = x = Two(n); Known(x == 2);"),
        ([Switch, SwitchCase, CaseClause], "int x = 0; switch (2) { case 2 when Two(n) == 2: x = 1; break; } Known(x == 1);"),
        ([Loop], "int i = 0; while (i < Two(n)) i++; Known(i >= 2);"),
        ([Labeled, Branch], "int x = 1; goto end; end: x += Two(n); Known(x == 3);"),
        ([LocalFunction, Return], "int Local() { return Two(n); } Known(Local() == 2);"),
        ([YieldReturn, YieldBreak], "IEnumerable<int> Items(int m) { if (m == 5) yield break; Known(m != 5); yield return Two(m); } Items(n);"),
        ([OperationKind.Lock], "int x; lock (box) x = Two(n); Known(x == 2);"),
        ([Try, CatchClause, Throw], "int x = 0; try { if (box.Field == 0) throw new Exception(\"\" + Two(n)); x = 1; } catch (Exception) when (Two(box.Property) == 2) { x = 1; } Known(x == 1);"),
        ([Using], "int x; using (new Box(Two(n))) x = 1; Known(x == 1);"),
        ([UsingDeclaration], "using var made = new Box(Two(n)); Known(made is not null);"),
        ([Conversion], "Known((byte)(Two(n) + 256) == 2);"),
        ([ArrayCreation, ArrayInitializer], "int[] items = new[] { 1, Two(n) }; Known(items.Length == 2 && items[1] == 2);"),
        ([ArrayElementReference], "int[] items = [5, 6, 7]; Known(items[Two(n)] == 7);"),
        ([FieldReference], "Box[] boxes = [box, box, box]; boxes[Two(n)].Field = 3; Known(box.Field == 3);"),
        ([PropertyReference], "Known(new int[Two(n)].Length == 2);"),
        ([Unary, Binary], "Known(-Two(n) * 3 == -6);"),
        ([Conditional], "Known((Two(n) > 1 ? 4 : 5) == 4);"),
        ([Coalesce], "int? none = null; Known((none ?? Two(n)) == 2);"),
        ([CoalesceAssignment], "int? x = null; x ??= Two(n); Known(x == 2);"),
        ([AnonymousFunction, DelegateCreation], "Func<int> get = () => Two(n); Known(get() == 2);"),
        ([MethodReference], "static int One() => 1; Func<int> one = One; Known(one() == 1); Func<int> get = new Box(Two(n)).Get;"),
        ([ObjectCreation], "Known(new Point(Two(n), 3).X == 2);"),
        ([ObjectOrCollectionInitializer, InstanceReference], "Known(new Cell { Value = Two(n) }.Value == 2);"),
        ([MemberInitializer], "Known(new Box(0) { Inner = { Value = Two(n) } }.Inner.Value == 2);"),
        ([AnonymousObjectCreation], "Known(new { Size = Two(n) }.Size == 2);"),
        ([With], "Known((new Point(0, 3) with { X = Two(n) }) is { X: 2, Y: 3 });"),
        ([IsType], "Known((object)new Point(Two(n), 0) is Point);"),
        ([Await], "async Task Wait() { Known(await Task.FromResult(Two(n)) == 2); } _ = Wait();"),
        ([CompoundAssignment], "int x = 5; x *= Two(n); Known(x == 10);"),
        ([Increment], "int[] items = [0, 0, 0]; items[Two(n)]++; Known(items[2] == 1);"),
        ([Decrement], "int[] items = [0, 0, 0]; --items[Two(n)]; Known(items[2] == -1);"),
        ([ConditionalAccess, ConditionalAccessInstance], "Known(new int[Two(n)]?.Length == 2);"),
        ([InterpolatedString, InterpolatedStringText, Interpolation], "Known($\"page {Two(n)}\".Length >= 5);"),
        ([NameOf, SizeOf, DefaultValue], "Known(nameof(box).Length == 3 && sizeof(int) == 4 && default(int?) is null);"),
        ([OperationKind.Tuple, TupleBinary], "Known((1, Two(n)) == (1, 2));"),
        ([DeconstructionAssignment, DeclarationExpression], "var (a, b) = (1, Two(n)); Known(a + b == 3);"),
        ([TranslatedQuery], "foreach (int x in from item in new[] { n } where item > 0 select Two(item - 1)) Known(x == 2);"),
        ([IsPattern, ConstantPattern, RelationalPattern, BinaryPattern, NegatedPattern], "Known(Two(n) is > 1 and not 3);"),
        ([RecursivePattern, PropertySubpattern, DeclarationPattern, TypePattern], "Known((object)new Point(Two(n), 0) is Point and Point { X: var x } && x == 2);"),
        ([ListPattern, SlicePattern], "Known(new[] { 1, Two(n) } is [.., 2]);"),
        ([SwitchExpression, SwitchExpressionArm, DiscardPattern], "Known((box.Field switch { 0 => Two(n), _ => 2 }) == 2);"),
        ([OperationKind.Range], "Known(\"abcde\"[1..Two(n)].Length == 1);"),
        ([ImplicitIndexerReference], "Known(\"abcde\"[^Two(n)] == 'd');"),
        ([Utf8String], "Known(\"é\"u8.Length == 2);"),
#pragma warning disable RSEXPERIMENTAL006 // The name is experimental, but the compiler makes this kind for every collection builder.
        ([CollectionExpressionElementsPlaceholder], "System.Collections.Immutable.ImmutableArray<int> items = [1, Two(n)]; Known(items.Length == 2);"),
#pragma warning restore RSEXPERIMENTAL006
        ([CollectionExpression, Spread], "int[] items = [1, .. new int[Two(n)]]; Known(items.Length == 3);"),
    ];

    /// <summary>The result may be anything, and what the operation could write is forgotten.</summary>
    public static readonly (OperationKind[] Kinds, string Code)[] NotModelled =
    [
        ([None], "unsafe { int x = 1; int* p = &x; p[Two(n) - 2] = 0; Unknown(x == 1); }"),
        ([AddressOf], "unsafe { int[] items = [1, 1, 1]; fixed (int* p = &items[Two(n)]) *p = 0; Unknown(items[2] == 1); }"),
        ([FunctionPointerInvocation], "unsafe { var call = (delegate*<int, void>)box.Property; box.Field = 1; call(Two(n)); Unknown(box.Field == 1); }"),
        ([Invalid], "box.Field = 1; Missing(Two(n), box); Unknown(box.Field == 1);"),
        ([TypeParameterObjectCreation], "box.Field = 1; _ = new T { Value = Two(n) }; Unknown(box.Field == 1);"),
        ([InlineArrayAccess], "var four = new Four(); four[2] = 1; four[Two(n)] = 7; Unknown(four[2] == 1);"),
        ([TypeOf], "Unknown(typeof(T) == typeof(string));"),
        ([EventAssignment, EventReference], "new Box(Two(n)).Changed += () => box.Field = 0; box.Field = 1; box.Dispose(); Unknown(box.Field == 1);"),
        ([DynamicObjectCreation], "box.Field = 1; _ = new Point(any, Two(n)); Unknown(box.Field == 1);"),
        ([DynamicMemberReference], "box.Field = 1; _ = ((dynamic)Two(n)).Size; Unknown(box.Field == 1);"),
        ([DynamicInvocation], "int x = 1; any.Change(Two(n), ref x); Unknown(x == 1);"),
        ([DynamicIndexerAccess], "box.Field = 1; any[Two(n)] = 0; Unknown(box.Field == 1);"),
        ([InterpolatedStringHandlerCreation, InterpolatedStringAddition, InterpolatedStringAppendLiteral, InterpolatedStringAppendFormatted, InterpolatedStringHandlerArgumentPlaceholder],
            "int x = 1; Write(0, $\"a\" + $\"{x = Two(n)}\"); Unknown(x == 1);"),
        ([InterpolatedStringAppendInvalid], "int x = 1; Unfinished text = $\"{x = Two(n)}\"; Unknown(x == 1);"),
    ];

    /// <summary>Members of a class <c>Program</c>, for the kinds that stand outside a method.</summary>
    public static readonly (OperationKind[] Kinds, string Code)[] Members =
    [
        ([FieldInitializer], "public sealed class Holder(int n) { private readonly int _size = Two(n); public void Use() => Known(_size == 2); }"),
        ([PropertyInitializer], "public sealed class Holder(int n) { public int Size { get; } = Two(n); public void Use() => Known(Size == 2); }"),
        ([ParameterInitializer], "private static int Given(int size = 2) => size; public static void Use() => Known(Given() == 2);"),
        ([ConstructorBody], "public Program(int n) : this(Two(n), 0) { } public Program([InRange(2, 2)] int size, int other) { Known(size == 2); }"),
        ([OperationKind.Attribute], "public static void Use([InRange(1 + 1, 2)] int size) => Known(size == 2);"),
    ];

    public static readonly OperationKind[] OnlyInVisualBasic = [Stop, End, RaiseEvent, Parenthesized, OmittedArgument, ReDim, ReDimClause];

    /// <summary>Lowering reads operation trees, which never hold these.</summary>
    public static readonly OperationKind[] OnlyInFlowGraphs = [FlowCapture, FlowCaptureReference, IsNull, CaughtException, StaticLocalInitializationSemaphore, FlowAnonymousFunction];
}
