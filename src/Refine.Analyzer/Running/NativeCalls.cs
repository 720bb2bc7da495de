using System.Reflection;

namespace Refine.Analyzer.Running;

/// <summary>Runs the members of the real library that depend on nothing but their arguments, for the interpreter.</summary>
internal static class NativeCalls
{
    private const int LargestCount = 100_000;

    private static readonly ImmutableHashSet<string> Unrepeatable = ImmutableHashSet.Create(
        "GetHashCode", "Intern", "IsInterned", "get_Now", "get_UtcNow", "get_Today", "ToLocalTime", "ToUniversalTime", "get_LocalDateTime", "get_Shared", "Shuffle", "FromFileTime", "ToFileTime", "IsDaylightSavingTime",
        "GetEnumerator", "AsReadOnly", "get_Capacity", "set_Capacity", "EnsureCapacity", "Cast", "OfType", "AsEnumerable");

    /// <summary>Their specifications say all that they do, and copying the list for each would be slow.</summary>
    private static readonly ImmutableHashSet<string> Specified = ImmutableHashSet.Create(".ctor", "get_Item", "set_Item", "Add", "Clear");

    /// <summary>Null if the member is not one that can be run.</summary>
    public static NativeFunction? Of(World world, IMethodSymbol method)
    {
        var holder = method.ContainingType;
        if (!NativeTypes.CanRun(holder) || Unrepeatable.Contains(method.Name) || (holder.Name == "List" && Specified.Contains(method.Name) && (method.Name != ".ctor" || !method.Parameters.Any(parameter => parameter.Type.IsLazy() && !parameter.Type.IsInert())))
            || (holder.Name == "Random" && method.MethodKind == MethodKind.Constructor && method.Parameters.IsEmpty) || method.RefKind != RefKind.None)
        {
            return null;
        }
        var target = new Lazy<MethodBase?>(() => Find(method));
        return (arguments, run) => target.Value is { } found ? Call(world, found, method.TypeOf()!, arguments, run) : null;
    }

    private static MethodBase? Find(IMethodSymbol method)
    {
        // An array's own members take it as a plain Array.
        var owner = NativeTypes.Of(method.ContainingType);
        Type?[] parameters = [.. method.Parameters.Select(parameter => NativeTypes.Of(parameter.Type) is var type && parameter.RefKind == RefKind.None ? type : type?.MakeByRefType())];
        Type?[] arguments = [.. method.TypeArguments.Select(NativeTypes.OfArgument)];
        if (owner is null || parameters.Contains(null) || arguments.Contains(null) || (!method.ReturnsVoid && NativeTypes.Of(method.ReturnType) is null)) return null;
        if (method.MethodKind == MethodKind.Constructor) return owner.GetConstructor(parameters);
        return owner.GetMethods().Where(candidate => candidate.Name == method.Name && candidate.GetParameters().Length == parameters.Length && candidate.GetGenericArguments().Length == arguments.Length)
            .Select(candidate => arguments.Length == 0 ? candidate : Instantiate(candidate, arguments!))
            .FirstOrDefault(candidate => candidate?.GetParameters().Select(parameter => parameter.ParameterType).SequenceEqual(parameters) == true && (method.ReturnsVoid || candidate.ReturnType == NativeTypes.Of(method.ReturnType)));
    }

    private static MethodInfo? Instantiate(MethodInfo definition, Type[] arguments)
    {
        try
        {
            return definition.MakeGenericMethod(arguments);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static Term? Call(World world, MethodBase target, ITypeSymbol resultType, IReadOnlyList<Term> arguments, IRun run)
    {
        Type[] types = [.. target.IsStatic || target.IsConstructor ? [] : new[] { target.ReflectedType }, .. target.GetParameters().Select(parameter => parameter.ParameterType)];
        int first = types.Length - target.GetParameters().Length;
        var values = new NativeValues(run);
        object?[] all = [.. types.Select((type, i) => i >= first && target.GetParameters()[i - first].IsOut ? null : type.IsByRef ? values.Import(run.Load(arguments[i]), type.GetElementType()) : values.Import(arguments[i], type))];
        object?[] passed = [.. all.Skip(first)];
        if (MayTakeLong(target, passed) || all.Any(value => value is DateTime { Kind: DateTimeKind.Local }) || (first == 1 && all[0] is null)) return null;
        object? result;
        try
        {
            result = target is ConstructorInfo constructor ? constructor.Invoke(passed) : target.Invoke(first == 1 ? all[0] : null, passed);
        }
        catch (TargetInvocationException failure)
        {
            if (Causes(failure).OfType<OperationCanceledException>().Any()) throw new OperationCanceledException(World.Cancellation);
            if (Causes(failure).Any(cause => cause is DeclinedException or OutOfMemoryException or NullReferenceException or ArgumentNullException)) return null;
            values.CopyBack();
            run.Throw(world.Compilation.GetTypeByMetadataName(failure.InnerException.GetType().FullName) is { } thrown ? Types.Runtime(thrown) : null);
            return null;
        }

        values.CopyBack();
        for (int i = first; i < types.Length; i++)
            if (types[i].IsByRef) run.Store(arguments[i], values.Export(passed[i - first], types[i].GetElementType()));
        var declared = target is MethodInfo method ? method.ReturnType : target.DeclaringType;
        if (result is null && declared == typeof(NativeValues.Held) && !resultType.IsReferenceType) throw new DeclinedException();
        return declared == typeof(void) ? 0 : values.Export(result, declared);

        static IEnumerable<Exception> Causes(Exception? failure) => failure is null ? [] : Causes(failure.InnerException).Append(failure);
    }

    private static bool MayTakeLong(MethodBase target, object?[] arguments) => target.Name switch
    {
        "Pow" => target.DeclaringType == typeof(BigInteger) && arguments[1] is > 1000,
        ".ctor" => target.DeclaringType.IsClass && target.DeclaringType != typeof(Random) && arguments.Any(value => value is > LargestCount),
        "PadLeft" or "PadRight" or "Resize" or "Range" or "Repeat" or "SetLength" or "set_Position" or "Seek" or "set_Capacity" => arguments.Skip(target.Name == "Range" ? 1 : 0).Any(value => value is > LargestCount or > (long)LargestCount),
        _ => false,
    };
}
