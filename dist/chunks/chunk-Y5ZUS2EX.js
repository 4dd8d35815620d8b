import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  addTo,
  remember
} from "./chunk-DJQIQ7D3.js";

// src/syntax/c/name-scan.ts
var Role = {
  /** Defined so that other files can use it: anywhere in a header, or as a global function or variable. */
  definition: 0,
  call: 1,
  /** Any other use that is no member. */
  reference: 2,
  memberCall: 3,
  memberStore: 4,
  memberLoad: 5,
  /** The last part of an included path. */
  include: 6
};
var SEED = 2166136261 | 0;
var mix = (hash, byte) => Math.imul(hash ^ byte, 16777619);
function withRole(hash, role) {
  const mixed = Math.imul(hash ^ hash >>> 15, 739982445) + Math.imul(role, 2654435761);
  return Math.imul(mixed ^ mixed >>> 13, 695872825);
}
var encoder = new TextEncoder();
var scratch = new Uint8Array(1024);
function hashOf(name) {
  const { written } = encoder.encodeInto(name, scratch);
  let hash = SEED;
  for (let position = 0; position < written; position++) hash = mix(hash, scratch[position]);
  return hash;
}
var keyOf = (name, role) => withRole(hashOf(name), role);
var [STRUCT, STATIC, EXTERN, TYPEDEF, ENUM, DEFINE, INCLUDE, IF, IFDEF, IFNDEF, ELSE, ELIF, ENDIF] = "struct static extern typedef enum define include if ifdef ifndef else elif endif".split(" ").map(hashOf);
var IS_WORD = Uint8Array.from(
  { length: 256 },
  (_unused, byte) => Number(byte > 127 || /[\w$]/.test(String.fromCharCode(byte)))
);
var REGISTER_LIST_BYTES = 2e5;
function startsLine(codeAt, offset) {
  for (let at = offset - 1; at >= 0; at--) {
    const code = codeAt(at);
    if (code === 10 /* NEWLINE */ || code === 13 /* RETURN */) break;
    if (code > 32 /* SPACE */ && code < 160 /* NO_BREAK_SPACE */) return code === 47 /* SLASH */ && codeAt(at - 1) === 42 /* STAR */;
  }
  return true;
}
var NameScan = class {
  constructor(bytes, path, emit) {
    this.bytes = bytes;
    this.path = path;
    this.emit = emit;
    this.isHeader = !path.endsWith(".c");
  }
  bytes;
  path;
  emit;
  isHeader;
  at = 0;
  hash = 0;
  braces = 0;
  parentheses = 0;
  bracesAtIf = [];
  inMacro = false;
  /** The brace depth inside the enum being read, or 0. */
  enumDepth = 0;
  /** Of the file-level declaration being read. */
  isPrivate = false;
  isTypedef = false;
  isEnum = false;
  followsTag = false;
  invocation;
  /** The names before a `(`, which are definitions if a `{` follows. */
  heads = [];
  run() {
    const { bytes } = this;
    let before = 0;
    for (const { length } = bytes; this.at < length; ) {
      const byte = bytes[this.at];
      if (byte <= 32 /* SPACE */) {
        if (byte === 10 /* NEWLINE */ || byte === 13 /* RETURN */) this.inMacro = false;
        this.at++;
      } else if (IS_WORD[byte]) {
        const start = this.at;
        this.word();
        if (byte > 57 /* NINE */ || byte === 36 /* DOLLAR */) this.name(start, before);
        before = 0;
      } else if (!this.skipsText(byte)) {
        this.at++;
        before = byte === 62 /* GREATER */ && bytes[this.at - 2] === 45 /* MINUS */ ? 46 /* DOT */ : byte;
        if (!this.inMacro) this.punctuator(byte);
      }
    }
  }
  word() {
    const { bytes } = this;
    let { at } = this;
    let hash = SEED;
    for (let byte; IS_WORD[byte = bytes[at] ?? 0]; at++) hash = mix(hash, byte);
    this.at = at;
    this.hash = hash;
  }
  pastBlanks() {
    let { at } = this;
    while ((this.bytes[at] ?? 255) <= 32 /* SPACE */) at++;
    return at;
  }
  toLineEnd() {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== 10 /* NEWLINE */ && bytes[at] !== 13 /* RETURN */) at++;
    this.at = at;
  }
  /** Moves past a comment, a literal, a line splice or the start of a directive. */
  skipsText(byte) {
    const { bytes } = this;
    const second = bytes[this.at + 1];
    if (byte === 47 /* SLASH */ && second === 42 /* STAR */) {
      let close = this.at + 2;
      do
        close = bytes.indexOf(47 /* SLASH */, close + 1);
      while (close >= 0 && bytes[close - 1] !== 42 /* STAR */);
      this.at = close < 0 ? bytes.length : close + 1;
    } else if (byte === 47 /* SLASH */ && second === 47 /* SLASH */) this.toLineEnd();
    else if (byte === 34 /* QUOTE */ || byte === 39 /* APOSTROPHE */) {
      let at = this.at + 1;
      for (let next; (next = bytes[at] ?? 10 /* NEWLINE */) !== byte && next !== 10 /* NEWLINE */ && next !== 13 /* RETURN */; at++)
        if (next === 92 /* BACKSLASH */) at++;
      this.at = bytes[at] === byte ? at + 1 : at;
    } else if (byte === 92 /* BACKSLASH */)
      this.at += second === 13 /* RETURN */ && bytes[this.at + 2] === 10 /* NEWLINE */ ? 3 : 2;
    else if (byte === 35 /* HASH */ && !this.inMacro && this.startsDirective()) this.directive();
    else return false;
    return true;
  }
  startsDirective() {
    return startsLine((offset) => this.bytes[offset], this.at);
  }
  directive() {
    const { bytes, bracesAtIf } = this;
    this.at++;
    while (bytes[this.at] === 32 /* SPACE */ || bytes[this.at] === 9 /* TAB */) this.at++;
    this.word();
    this.inMacro = true;
    const keyword = this.hash;
    if (keyword === IF || keyword === IFDEF || keyword === IFNDEF) bracesAtIf.push(this.braces);
    else if (keyword === ELSE || keyword === ELIF) this.braces = bracesAtIf.at(-1) ?? 0;
    else if (keyword === ENDIF) bracesAtIf.pop();
    else if (keyword === INCLUDE) {
      let hash = SEED;
      for (let at = this.pastBlanks() + 1, byte; (byte = bytes[at] ?? 0) > 34 /* QUOTE */ && byte !== 62 /* GREATER */; at++) {
        hash = byte === 47 /* SLASH */ ? SEED : mix(hash, byte);
      }
      this.emit(withRole(hash, Role.include));
      this.toLineEnd();
    } else if (keyword === DEFINE) {
      this.at = this.pastBlanks();
      this.word();
      const first = bytes[this.pastBlanks()] ?? 0;
      const isNumber = first >= 48 /* ZERO */ && first <= 57 /* NINE */;
      if (isNumber && bytes.length > REGISTER_LIST_BYTES && this.path.startsWith("drivers/")) this.toLineEnd();
      else if (this.isHeader) this.emit(withRole(this.hash, Role.definition));
    }
  }
  punctuator(byte) {
    if (byte === 40 /* OPEN_PAREN */) this.parentheses++;
    else if (byte === 41 /* CLOSE_PAREN */) this.parentheses = Math.max(0, this.parentheses - 1);
    else if (byte === 123 /* OPEN_BRACE */) {
      if (this.braces++ === 0 && this.parentheses === 0) for (const head of this.heads) this.define(head);
      if (this.isEnum) this.enumDepth = this.braces;
    } else if (byte === 125 /* CLOSE_BRACE */) {
      if (this.braces === this.enumDepth) this.enumDepth = 0;
      this.braces = Math.max(0, this.braces - 1);
      if (this.braces === 0 && this.heads.length > 0) this.endDeclaration();
    } else if (byte === 59 /* SEMICOLON */ && this.braces === 0) this.endDeclaration();
    if (byte === 41 /* CLOSE_PAREN */ && this.parentheses === 0 && this.braces === 0 && this.invocation !== void 0)
      this.isPrivate = false;
    this.isEnum = false;
  }
  endDeclaration() {
    this.heads.length = 0;
    this.isPrivate = this.isTypedef = false;
    this.invocation = void 0;
  }
  define(hash) {
    if (!this.isPrivate) this.emit(withRole(hash, Role.definition));
  }
  sortOfMacro(start) {
    const name = String.fromCharCode(...this.bytes.subarray(start, Math.min(this.at, start + 64)));
    if (name.startsWith("DEFINE_PER_CPU")) return "per-cpu";
    return /^(?:DEFINE_(?!EVENT)|EXTEND_)|_HEAD$/.test(name) ? "defining" : "other";
  }
  name(start, before) {
    const { bytes, hash } = this;
    const afterAt = this.pastBlanks();
    const after = bytes[afterAt];
    if (before === 46 /* DOT */) {
      const isStore = after === 61 /* EQUALS */ && bytes[afterAt + 1] !== 61 /* EQUALS */;
      this.emit(
        withRole(hash, after === 40 /* OPEN_PAREN */ ? Role.memberCall : isStore ? Role.memberStore : Role.memberLoad)
      );
      return;
    }
    this.emit(withRole(hash, after === 40 /* OPEN_PAREN */ ? Role.call : Role.reference));
    const isStem = after === 35 /* HASH */ && bytes[afterAt + 1] === 35 /* HASH */ && bytes[this.at - 1] === 95 /* UNDERSCORE */;
    if (this.inMacro && isStem && before === 0 && !this.isHeader) this.emit(withRole(hash, Role.definition));
    if (this.inMacro) return;
    const { followsTag } = this;
    this.followsTag = hash === STRUCT;
    if (hash === ENUM) this.isEnum = true;
    if (this.braces > 0) {
      const isEnumerator = this.braces === this.enumDepth && (before === 123 /* OPEN_BRACE */ || before === 44 /* COMMA */);
      if (isEnumerator && this.isHeader) this.emit(withRole(hash, Role.definition));
    } else if (this.parentheses > 0) {
      const isPointer = before === 42 /* STAR */ && this.heads.length < 2 && (after === 91 /* OPEN_SQUARE */ || after === 41 /* CLOSE_PAREN */ && bytes[afterAt + 1] === 40 /* OPEN_PAREN */);
      const isArgument = this.parentheses === 1 && (after === 44 /* COMMA */ || after === 41 /* CLOSE_PAREN */);
      const isDefined = this.invocation === "per-cpu" ? after === 41 /* CLOSE_PAREN */ : before === 40 /* OPEN_PAREN */;
      if (isPointer && this.parentheses === 1 || isArgument && isDefined && this.invocation !== void 0 && this.invocation !== "other")
        this.define(hash);
      else if (isArgument && isDefined && this.invocation !== void 0) this.heads.push(hash);
    } else if (hash === EXTERN || hash === STATIC && !this.isHeader) this.isPrivate = true;
    else if (hash === TYPEDEF) this.isTypedef = true;
    else if (after === 40 /* OPEN_PAREN */) {
      this.heads.push(hash);
      const first = bytes[start] ?? 0;
      this.invocation = first >= 65 /* CAPITAL_A */ && first <= 90 /* CAPITAL_Z */ ? this.sortOfMacro(start) : void 0;
      if (this.isTypedef) this.define(hash);
    } else if (after === 123 /* OPEN_BRACE */) this.define(hash);
    else if (!followsTag && (before === 0 || before === 42 /* STAR */ || before === 44 /* COMMA */ || before === 125 /* CLOSE_BRACE */)) {
      const isAttributed = after === 95 /* UNDERSCORE */ && bytes[afterAt + 1] === 95 /* UNDERSCORE */;
      if (isAttributed || after === 61 /* EQUALS */ || after === 59 /* SEMICOLON */ || after === 91 /* OPEN_SQUARE */ || after === 44 /* COMMA */)
        this.define(hash);
    }
  }
};
function scanNames(bytes, path, emit) {
  new NameScan(bytes, path, emit).run();
}

// rules/primitives.json
var primitives_default = {
  $schema: "./primitives.schema.json",
  primitives: [
    {
      names: ["{,_}raw_spin_lock{,_nested,_nest_lock,_bh}", "bit_spin_lock"],
      effects: ["raw-lock"],
      source: "include/linux/spinlock.h"
    },
    {
      names: ["{,_}raw_spin_lock_irq{,_nested}"],
      effects: ["irqs-off", "raw-lock"],
      source: "include/linux/spinlock.h"
    },
    {
      names: ["{,_}raw_spin_lock_irqsave{,_nested}"],
      effects: ["irqs-save", "raw-lock"],
      source: "include/linux/spinlock.h"
    },
    {
      names: ["{,_}raw_spin_unlock{,_bh}", "{,__}bit_spin_unlock"],
      effects: ["raw-unlock"],
      source: "include/linux/spinlock.h"
    },
    {
      names: ["{,_}raw_spin_unlock_irq"],
      effects: ["raw-unlock", "irqs-on"],
      source: "include/linux/spinlock.h"
    },
    {
      names: ["{,_}raw_spin_unlock_irqrestore"],
      effects: ["raw-unlock", "irqs-restore"],
      source: "include/linux/spinlock.h"
    },
    {
      names: ["raw_spin_trylock{,_bh}", "bit_spin_trylock"],
      effects: ["raw-lock"],
      onSuccess: true,
      source: "include/linux/spinlock.h"
    },
    {
      names: ["raw_spin_trylock_irq"],
      effects: ["irqs-off", "raw-lock"],
      onSuccess: true,
      source: "include/linux/spinlock.h"
    },
    {
      names: ["raw_spin_trylock_irqsave"],
      effects: ["irqs-save", "raw-lock"],
      onSuccess: true,
      source: "include/linux/spinlock.h"
    },
    {
      names: [
        "{,raw_,arch_,native_}local_irq_disable",
        "native_irq_disable",
        "hard_irq_disable",
        "block_signals{,_trace}",
        "local_daif_mask"
      ],
      effects: ["irqs-off"],
      source: "include/linux/irqflags.h"
    },
    {
      names: [
        "{,raw_,arch_,native_}local_irq_enable",
        "native_irq_enable",
        "local_irq_enable_in_hardirq",
        "unblock_signals{,_trace}",
        "{,raw_,arch_}safe_halt"
      ],
      effects: ["irqs-on"],
      source: "include/linux/irqflags.h"
    },
    {
      names: ["{,raw_,arch_,native_}local_irq_save", "local_daif_save", "powerpc_local_irq_pmu_save"],
      effects: ["irqs-save"],
      source: "include/linux/irqflags.h"
    },
    {
      names: ["{,raw_,arch_,native_}local_irq_restore", "powerpc_local_irq_pmu_restore"],
      effects: ["irqs-restore"],
      source: "include/linux/irqflags.h"
    },
    {
      names: ["local_daif_restore"],
      effects: ["irqs-restore"],
      byArgument: {
        DAIF_PROCCTX: ["irqs-on"],
        DAIF_PROCCTX_NOIRQ: ["irqs-off"],
        DAIF_ERRCTX: ["irqs-off"],
        DAIF_MASK: ["irqs-off"]
      },
      source: "arch/arm64/include/asm/daifflags.h"
    },
    {
      names: ["local_daif_inherit", "__arch_local_irq_ssm"],
      effects: ["irqs-inherit"],
      source: "arch/arm64/include/asm/daifflags.h, arch/s390/kernel/traps.c"
    },
    {
      names: ["preempt_disable{,_notrace,_nested}", "get_cpu{,_var,_ptr}", "rcu_read_lock_sched{,_notrace}"],
      effects: ["preempt-off"],
      source: "include/linux/preempt.h"
    },
    {
      names: [
        "preempt_enable{,_notrace,_nested,_no_resched,_no_resched_notrace}",
        "sched_preempt_enable_no_resched",
        "put_cpu{,_var,_ptr}",
        "rcu_read_unlock_sched{,_notrace}"
      ],
      effects: ["preempt-on"],
      source: "include/linux/preempt.h"
    },
    {
      names: ["irq_enter{,_rcu}", "__irq_enter{,_raw}", "nmi_enter", "__nmi_enter", "irqentry_nmi_enter"],
      effects: ["hardirq-enter"],
      source: "include/linux/hardirq.h"
    },
    {
      names: ["irq_exit{,_rcu}", "__irq_exit{,_raw}", "nmi_exit", "__nmi_exit", "irqentry_nmi_exit"],
      effects: ["hardirq-exit"],
      source: "include/linux/hardirq.h"
    },
    {
      names: ["spin_lock{,_irq,_irqsave,_nested,_nest_lock,_irqsave_nested,_irq_nested}", "rt_spin_lock"],
      sleeps: "spinlock",
      effects: ["lock"],
      source: "include/linux/spinlock_rt.h"
    },
    {
      names: ["spin_lock_bh{,_nested}"],
      sleeps: "spinlock",
      effects: ["bh-off", "lock"],
      source: "include/linux/spinlock_rt.h"
    },
    {
      names: ["{spin,read,write}_unlock{,_irq,_irqrestore}", "rt_spin_unlock"],
      effects: ["unlock"],
      source: "include/linux/spinlock_rt.h"
    },
    {
      names: ["{spin,read,write}_unlock_bh"],
      effects: ["unlock", "bh-on"],
      source: "include/linux/spinlock_rt.h"
    },
    {
      names: ["{spin,read,write}_trylock{,_irq,_irqsave}"],
      sleeps: "trylock",
      onlyIn: "hardirq",
      effects: ["lock"],
      onSuccess: true,
      source: "include/linux/spinlock_rt.h"
    },
    {
      names: ["spin_trylock_bh"],
      sleeps: "trylock",
      onlyIn: "hardirq",
      effects: ["bh-off", "lock"],
      onSuccess: true,
      source: "include/linux/spinlock_rt.h"
    },
    {
      names: ["{atomic,refcount}_dec_and_lock{,_irqsave}"],
      sleeps: "spinlock",
      effects: ["lock"],
      onSuccess: true,
      source: "include/linux/spinlock.h, lib/refcount.c",
      isRare: true
    },
    {
      names: ["pte_offset_map_lock", "get_locked_pte"],
      sleeps: "spinlock",
      effects: ["lock"],
      onSuccess: true,
      source: "include/linux/mm.h"
    },
    {
      names: ["read_seqbegin"],
      sleeps: "spinlock",
      isRare: true,
      source: "include/linux/seqlock.h"
    },
    {
      names: ["{read,write}_lock{,_irq,_irqsave,_nested}"],
      sleeps: "rwlock",
      effects: ["lock"],
      source: "include/linux/rwlock_rt.h"
    },
    {
      names: ["{read,write}_lock_bh"],
      sleeps: "rwlock",
      effects: ["bh-off", "lock"],
      source: "include/linux/rwlock_rt.h"
    },
    {
      names: ["local_lock{,_irq,_irqsave,_nested_bh}"],
      sleeps: "local-lock",
      effects: ["local-lock"],
      source: "include/linux/local_lock_internal.h"
    },
    {
      names: ["local_trylock{,_irqsave}"],
      effects: ["local-lock"],
      onSuccess: true,
      source: "include/linux/local_lock_internal.h"
    },
    {
      names: ["local_unlock{,_irq,_irqrestore,_nested_bh}"],
      effects: ["local-unlock"],
      source: "include/linux/local_lock.h"
    },
    {
      names: ["local_bh_disable", "__local_bh_disable_ip"],
      sleeps: "bottom-half",
      onlyIn: "hardirq",
      effects: ["bh-off"],
      source: "kernel/softirq.c"
    },
    {
      names: ["local_bh_enable{,_ip}", "__local_bh_enable_ip"],
      sleeps: "bottom-half",
      onlyIn: "hardirq",
      effects: ["bh-on"],
      source: "kernel/softirq.c"
    },
    {
      names: ["migrate_disable"],
      effects: ["migrate-off"],
      source: "kernel/sched/core.c"
    },
    {
      names: ["migrate_enable"],
      effects: ["migrate-on"],
      source: "kernel/sched/core.c"
    },
    {
      names: ["complete_all"],
      sleeps: "wake-all",
      onlyIn: "hardirq",
      source: "kernel/sched/completion.c"
    },
    {
      names: [
        "{,devm_}k{m,z,c,re}alloc{,_node,_array,_array_node,_obj,_objs,_flex,_track_caller,_node_track_caller}{,_noprof}",
        "kv{m,z,c,re}alloc{,_node,_array,_array_node,_obj,_objs,_flex}{,_noprof}",
        "__kmalloc{,_node}{,_noprof}",
        "kmemdup{,_nul,_array}",
        "kstr{,n}dup",
        "kmem_cache_{alloc,zalloc,alloc_node,alloc_lru,alloc_bulk}{,_noprof}",
        "{,__}alloc_page{,s,s_node,s_exact,s_bulk}{,_noprof}",
        "__alloc_frozen_pages{,_noprof}",
        "__get_free_page{,s}",
        "__get_dma_pages",
        "get_zeroed_page",
        "{,__}folio_alloc{,_node}{,_noprof}",
        "pagetable_alloc",
        "v{m,z}alloc{,_node,_user}",
        "__vmalloc{,_node,_node_range,_array}{,_noprof}",
        "mempool_alloc",
        "dma_pool_{,z}alloc",
        "dma_alloc_{coherent,attrs}",
        "{,__}alloc_percpu{,_gfp}",
        "pcpu_alloc{,_noprof}",
        "__alloc_skb",
        "{,__}request_percpu_irq"
      ],
      sleeps: "allocation",
      source: "Documentation/core-api/real-time/differences.rst"
    },
    {
      names: [
        "{,devm_}kfree",
        "kvfree",
        "kmem_cache_free{,_bulk}",
        "{,__}free_page{,s}",
        "free_pages_exact",
        "free_{unref_page,frozen_pages}",
        "pagetable_free",
        "mempool_free",
        "dma_pool_free",
        "dma_free_{coherent,attrs}",
        "free_percpu"
      ],
      sleeps: "free",
      source: "Documentation/core-api/real-time/differences.rst"
    },
    {
      names: ["vfree"],
      sleeps: "free",
      exceptIn: "hardirq",
      source: "mm/vmalloc.c"
    },
    {
      names: [
        "force_sig{,_info,_fault,_fault_to_task,_fault_trapno,_mceerr,_bnderr,_pkuerr,_seccomp,_ptrace_errno_trap}",
        "force_sigsegv",
        "force_{fatal,exit}_sig",
        "send_sig",
        "send_sig_{info,fault,fault_trapno,mceerr,perf}",
        "do_send_sig_info",
        "group_send_sig_info",
        "kill_{pid,pgrp,pid_info}",
        "lock_task_sighand"
      ],
      sleeps: "signal",
      source: "kernel/signal.c"
    },
    {
      names: ["handle_mm_fault", "lock_mm_and_find_vma", "fixup_user_fault", "pagefault_out_of_memory"],
      sleeps: "page-fault",
      source: "mm/memory.c"
    },
    {
      names: [
        "{,__}wake_up",
        "__wake_up_sync{,_key}",
        "wake_up_{all,nr,poll,interruptible,interruptible_all,interruptible_nr,interruptible_sync,interruptible_poll}",
        "{add,remove}_wait_queue",
        "prepare_to_wait",
        "eventfd_signal"
      ],
      sleeps: "wait-queue",
      source: "kernel/sched/wait.c"
    },
    {
      names: [
        "mutex_lock{,_nested,_nest_lock,_interruptible,_killable,_io}{,_nested}",
        "{rt,ww}_mutex_lock{,_interruptible,_killable}",
        "down{,_interruptible,_killable,_timeout}",
        "down_{read,write}{,_killable,_interruptible}{,_nested}",
        "percpu_down_{read,write}",
        "schedule{,_timeout,_timeout_interruptible,_timeout_uninterruptible,_timeout_killable,_hrtimeout,_hrtimeout_range}",
        "io_schedule",
        "cond_resched",
        "might_sleep",
        "msleep{,_interruptible}",
        "usleep_range{,_state}",
        "wait_for_completion{,_timeout,_interruptible,_interruptible_timeout,_killable}",
        "wait_event{,_timeout,_interruptible,_interruptible_timeout,_killable}",
        "synchronize_{rcu,srcu,rcu_expedited}",
        "request_{,threaded_}irq",
        "free_irq"
      ],
      sleeps: "blocking",
      source: "Documentation/locking/locktypes.rst"
    },
    {
      names: ["skcipher_walk_{virt,async,aead_encrypt,aead_decrypt,done,abort,complete}"],
      sleeps: "page-walk",
      source: "crypto/skcipher.c"
    },
    {
      names: ["{del_timer,timer_delete,timer_shutdown}_sync"],
      sleeps: "timer-wait",
      object: "timer",
      source: "kernel/time/timer.c"
    },
    {
      names: ["hrtimer_cancel"],
      sleeps: "timer-wait",
      object: "hrtimer",
      source: "kernel/time/hrtimer.c"
    },
    {
      names: [
        "regmap_{read,write,update_bits,update_bits_base,update_bits_check,write_bits,set_bits,clear_bits,assign_bits,test_bits,bulk_read,bulk_write,raw_read,raw_write,multi_reg_write,noinc_read,noinc_write}",
        "regmap_field{,s}_{read,write,force_write,update_bits,update_bits_base,set_bits,clear_bits,test_bits}"
      ],
      sleeps: "spinlock",
      object: "regmap",
      source: "drivers/base/regmap/regmap.c"
    },
    {
      names: ["{,__}die{,_nmi,_kernel_fault}"],
      fatal: true,
      isOops: true,
      source: "arch/x86/kernel/dumpstack.c"
    },
    {
      names: [
        "oops_begin",
        "bust_spinlocks",
        "panic",
        "vpanic",
        "nmi_panic",
        "BUG",
        "make_task_dead",
        "do_exit",
        "do_group_exit",
        "unreachable",
        "__builtin_unreachable",
        "{,__}crash_kexec",
        "machine_{restart,halt,power_off}",
        "emergency_restart"
      ],
      fatal: true,
      source: "kernel/panic.c, kernel/exit.c, lib/bust_spinlocks.c"
    },
    {
      names: [
        "{,_,v}printk{,_deferred,_once,_ratelimited,_emit}",
        "pr_{emerg,alert,crit,err,warn,notice,info,cont,devel,debug}{,_once,_ratelimited}",
        "{,_}dev_{emerg,alert,crit,err,warn,notice,info,dbg,vdbg,printk}{,_once,_ratelimited}",
        "dev_{,v}printk_emit",
        "__dynamic_{pr_debug,dev_dbg,netdev_dbg}",
        "_dynamic_func_call{,_cls,_no_desc}",
        "{,__}WARN{,_ON,_ONCE,_ON_ONCE}",
        "BUG_ON",
        "dump_stack{,_lvl}",
        "show_{regs,stack}",
        "__show_regs",
        "print_vma_addr",
        "mem_dump_obj",
        "{pgd,p4d,pud,pmd}_clear_bad",
        "die_if_{kernel,no_fixup}",
        "___ratelimit",
        "{,v}s{,n,cn}printf"
      ],
      source: "kernel/printk/printk_safe.c"
    },
    {
      names: [
        "wake_up_{process,state,q}",
        "try_to_wake_up",
        "preempt_schedule{,_notrace,_irq}",
        "__preempt_schedule",
        "{mutex,rt_mutex}_{unlock,trylock}",
        "up_{read,write}",
        "rcu_read_{,un}lock",
        "might_fault",
        "pagefault_{dis,en}able",
        "k{,un}map_{atomic,local,local_page,local_folio}",
        "k{malloc,free}_nolock",
        "alloc_pages_nolock",
        "call_rcu",
        "k{,v}free_rcu",
        "do_softirq",
        "irqentry_{enter,exit}{,_from_user_mode,_to_user_mode}",
        "{enter_from,exit_to}_user_mode",
        "syscall_{enter_from,exit_to}_user_mode",
        "exception_{enter,exit}",
        "{,__}{get,put}_user",
        "{,__,raw_}copy_{from,to}_user{,_inatomic}",
        "clear_user"
      ],
      source: "kernel/sched/core.c"
    },
    {
      names: [
        "lock_{acquire,release}",
        "lockdep_assert_{held,held_once,not_held}",
        "lockdep_hardirqs_{on,off}",
        "trace_hardirqs_{on,off}",
        "{kasan,kcsan}_check_{read,write}",
        "kasan_record_aux_stack{,_noalloc}",
        "instrument_{read,write,read_write,atomic_read,atomic_write,atomic_read_write}",
        "debug_object_{init,activate,deactivate,free,assert_init}"
      ],
      source: "include/linux/lockdep.h, include/linux/instrumented.h, lib/debugobjects.c"
    },
    {
      names: [
        "{this,raw,__this}_cpu_{read,write,add,sub,inc,dec,and,or,xchg,cmpxchg,try_cmpxchg,add_return,sub_return,inc_return,dec_return,ptr}",
        "per_cpu{,_ptr}",
        "{,raw_}smp_processor_id",
        "{,try_}{cmp,}xchg{,_relaxed,_acquire,_release}",
        "{read,write}{b,w,l,q}{,_relaxed}",
        "{u,n,m}delay",
        "cpu_relax",
        "barrier",
        "mem{set,cpy,move,cmp}",
        "container_of",
        "{min,max,clamp}{,_t}",
        "FIELD_{GET,PREP}",
        "static_branch_{,un}likely",
        "asm"
      ],
      source: "include/linux/percpu-defs.h, include/asm-generic/io.h, include/linux/delay.h"
    },
    {
      names: ["{,raw_}write_seqcount_{begin,begin_nested,end}"],
      source: "include/linux/seqlock.h"
    },
    {
      names: ["lockdep_assert_{irqs_disabled,preemption_disabled}"],
      asserts: "atomic",
      source: "include/linux/lockdep.h"
    },
    {
      names: ["lockdep_assert_in_irq"],
      asserts: "hardirq",
      source: "include/linux/lockdep.h"
    },
    {
      names: ["irqs_disabled", "arch_irqs_disabled", "raw_irqs_disabled"],
      tests: "irqs-off",
      source: "include/linux/irqflags.h"
    },
    {
      names: ["in_atomic", "faulthandler_disabled", "preempt_count"],
      tests: "preempt-off",
      source: "include/linux/preempt.h"
    },
    {
      names: ["in_interrupt", "in_irq", "in_hardirq"],
      tests: "hardirq",
      source: "include/linux/preempt.h"
    },
    {
      names: ["in_task"],
      tests: "task",
      source: "include/linux/preempt.h"
    },
    {
      names: ["preemptible"],
      tests: "preemptible",
      source: "include/linux/preempt.h"
    },
    {
      names: ["in_nmi"],
      tests: "nmi",
      source: "include/linux/preempt.h"
    },
    {
      names: ["user_mode", "interrupts_enabled"],
      tests: "from-user",
      source: "arch/arm64/include/asm/ptrace.h"
    },
    {
      names: ["{,arch_}regs_irqs_disabled", "arch_irq_disabled_regs", "{,arch_}irqs_disabled_flags", "kernel_mode"],
      tests: "from-kernel",
      source: "arch/arm64/include/asm/ptrace.h"
    }
  ]
};

// src/effects/primitives.ts
function expandBraces(pattern) {
  const match = /\{([^{}]*)\}/.exec(pattern);
  if (!match) return [pattern];
  return (match[1] ?? "").split(",").flatMap((choice) => expandBraces(pattern.replace(match[0], choice)));
}
function namePattern(patterns) {
  const escaped = patterns.map((pattern) => pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", "\\w*"));
  return new RegExp(`^(?:${escaped.join("|")})$`);
}
var primitiveNames = (matches) => primitives_default.primitives.filter((entry) => matches(entry)).flatMap(({ names }) => names.flatMap(expandBraces));
function vendorPrimitive(effect) {
  if (effect === "sleeps") return { sleeps: "blocking" };
  if (effect === "safe") return {};
  return effect === "fatal" ? { fatal: true } : { effects: [effect] };
}
var Primitives = class {
  known = /* @__PURE__ */ new Map();
  /** Only a config file may use wildcards. */
  patterns = [];
  vendors = /* @__PURE__ */ new Set();
  constructor(vendor) {
    for (const entry of primitives_default.primitives) {
      for (const name of entry.names.flatMap(expandBraces)) this.known.set(name, entry);
    }
    for (const [effect, names] of Object.entries(vendor)) {
      const primitive = vendorPrimitive(effect);
      for (const name of names) {
        if (name.includes("*")) this.patterns.push({ pattern: namePattern([name]), primitive });
        else this.known.set(name, primitive);
        this.vendors.add(primitive);
      }
    }
  }
  /** Whether a name is taken on trust. A static function hides one of ours, but a vendor may mean that very function. */
  has(name, isStatic = false) {
    const primitive = this.get(name);
    return isStatic ? this.vendors.has(primitive) : primitive !== void 0;
  }
  /** A name that is spelled out comes before a pattern, and the vendor's before ours. */
  get(name) {
    const known = this.known.get(name);
    if (known || this.patterns.length === 0) return known;
    return this.patterns.find(({ pattern }) => pattern.test(name))?.primitive;
  }
};
var byConfig = /* @__PURE__ */ new WeakMap();
var primitivesFor = ({ primitives }) => remember(byConfig, primitives, () => new Primitives(primitives));

// src/effects/state.ts
var ANY_CONTEXT = { irqsOff: false, preemptDepth: 0, inHardirq: false };
var isAtomic = ({ irqsOff, preemptDepth, inHardirq }) => irqsOff || preemptDepth > 0 || inHardirq;
var contextKey = ({ irqsOff, preemptDepth, inHardirq, fromUser, isPreemptible }) => Number(irqsOff) + 2 * Number(inHardirq) + (fromUser ? 4 : 0) + (isPreemptible ? 8 : 0) + 16 * preemptDepth;
var MAX_NESTING = 6;
var irqsKey = (irqs) => typeof irqs === "string" ? irqs : "off";
function stateOf(irqs, saved, holds, released) {
  const kinds = holds.map(({ kind }) => kind).sort();
  const key = `${irqsKey(irqs)}/${saved.map((one) => irqsKey(one.irqs)).join()}/${kinds.join()}/${released.toSorted().join()}`;
  return key === "entry///" ? ENTRY_STATE : { irqs, saved, holds, released, key };
}
var ENTRY_STATE = { irqs: "entry", saved: [], holds: [], released: [], key: "entry///" };
var disablesPreemption = (kind) => kind === "preempt" || kind === "raw-lock";
function atomicHolds({ irqs, holds }) {
  if (holds.length === 0 && typeof irqs === "string") return holds;
  const counted = holds.filter(({ kind }) => disablesPreemption(kind) || kind === "hardirq");
  return typeof irqs === "string" ? counted : [...counted, irqs];
}
function inherited(context, { irqs, released }) {
  if (irqs !== "on" && released.length === 0) return context;
  return {
    ...context,
    irqsOff: context.irqsOff && irqs !== "on" && !released.includes("irqs"),
    preemptDepth: Math.max(0, context.preemptDepth - released.filter(disablesPreemption).length),
    inHardirq: context.inHardirq && !released.includes("hardirq")
  };
}
function contextAt(context, state) {
  if (state === ENTRY_STATE) return context;
  const { irqsOff, preemptDepth, inHardirq, fromUser, isPreemptible } = inherited(context, state);
  return {
    irqsOff: irqsOff || typeof state.irqs !== "string",
    preemptDepth: Math.min(
      MAX_NESTING,
      preemptDepth + state.holds.filter(({ kind }) => disablesPreemption(kind)).length
    ),
    inHardirq: inHardirq || state.holds.some(({ kind }) => kind === "hardirq"),
    fromUser,
    isPreemptible
  };
}
function take(state, hold) {
  const { irqs, saved, holds, released } = state;
  const position = released.indexOf(hold.kind);
  if (position >= 0) return stateOf(irqs, saved, holds, released.toSpliced(position, 1));
  const isFull = holds.filter(({ kind }) => kind === hold.kind).length >= MAX_NESTING / 2;
  return isFull ? state : stateOf(irqs, saved, [...holds, hold], released);
}
function release(state, kind) {
  const { irqs, saved, holds, released } = state;
  if (kind === "irqs" && saved.length > 0)
    return stateOf(saved.at(-1)?.irqs ?? "entry", saved.slice(0, -1), holds, released);
  let position = holds.findLastIndex((hold) => hold.kind === kind);
  if (position < 0 && kind === "preempt") position = holds.findLastIndex((hold) => hold.kind === "raw-lock");
  if (position >= 0) return stateOf(irqs, saved, holds.toSpliced(position, 1), released);
  const isFull = released.filter((other) => other === kind).length >= 2;
  return stateOf(kind === "irqs" ? "entry" : irqs, saved, holds, isFull ? released : [...released, kind]);
}
function maskIrqs(state, hold, savedBy) {
  const { irqs, holds, released } = state;
  const restored = released.indexOf("irqs");
  if (savedBy && restored >= 0) return stateOf("entry", state.saved, holds, released.toSpliced(restored, 1));
  const saved = savedBy ? [...state.saved, { irqs, by: savedBy }].slice(-MAX_NESTING / 2) : state.saved;
  return stateOf(typeof irqs === "string" ? hold : irqs, saved, holds, released);
}
var unmaskIrqs = ({ saved, holds, released }, irqs = "on") => stateOf(irqs, saved, holds, released);
var TAKES = {
  "preempt-off": "preempt",
  "raw-lock": "raw-lock",
  "hardirq-enter": "hardirq",
  "fpu-begin": "fpu",
  lock: "lock",
  "local-lock": "local-lock",
  "bh-off": "bh",
  "migrate-off": "migrate"
};
var RELEASES = {
  "irqs-restore": "irqs",
  "preempt-on": "preempt",
  "raw-unlock": "raw-lock",
  "hardirq-exit": "hardirq",
  "fpu-end": "fpu",
  unlock: "lock",
  "local-unlock": "local-lock",
  "bh-on": "bh",
  "migrate-on": "migrate"
};
function kindOf(effect) {
  return {
    kind: TAKES[effect] ?? RELEASES[effect] ?? "irqs",
    takes: effect in TAKES || effect === "irqs-off" || effect === "irqs-save"
  };
}
function applyEffect(state, effect, step) {
  const { kind, takes } = kindOf(effect);
  if (effect === "irqs-on" || effect === "irqs-inherit") return unmaskIrqs(state);
  if (!takes) return release(state, kind);
  const hold = { kind, steps: [step] };
  return kind === "irqs" ? maskIrqs(state, hold, effect === "irqs-save" ? step.call : void 0) : take(state, hold);
}
function applyExit(state, exit, step) {
  if (exit === ENTRY_STATE) return state;
  const lift = ({ kind, steps }) => ({ kind, steps: [step, ...steps] });
  let result = exit.released.reduce(release, state);
  if (exit.irqs === "on") result = unmaskIrqs(result);
  else if (exit.irqs !== "entry")
    result = maskIrqs(result, lift(exit.irqs), exit.saved.length > 0 ? step.call : void 0);
  return exit.holds.map(lift).reduce(take, result);
}
function releaseTakenBy(state, constructor) {
  const isOurs = ({ steps }) => steps[0]?.call === constructor;
  const own = state.saved.find(({ by }) => by === constructor);
  const irqs = own?.irqs ?? (typeof state.irqs !== "string" && isOurs(state.irqs) ? "on" : state.irqs);
  return stateOf(
    irqs,
    state.saved.filter((one) => one !== own),
    state.holds.filter((hold) => !isOurs(hold)),
    state.released
  );
}
var atExit = (state) => typeof state.irqs === "string" && state.saved.length > 0 ? stateOf(state.irqs, [], state.holds, state.released) : state;
function answer(test, context, state) {
  const here = contextAt(context, state);
  const otherwise = context.fromUser || context.isPreemptible ? false : void 0;
  switch (test) {
    case "irqs-off":
      return here.irqsOff || (state.irqs === "on" || context.isPreemptible ? false : void 0);
    case "preempt-off":
      return here.preemptDepth > 0 || here.inHardirq || otherwise;
    case "hardirq":
      return here.inHardirq || otherwise;
    case "nmi":
      return otherwise;
    case "task":
      return here.inHardirq ? false : context.fromUser || void 0;
    case "preemptible":
      return isAtomic(here) ? false : context.isPreemptible || void 0;
    case "from-user":
      return context.fromUser || void 0;
    case "from-kernel":
      return context.fromUser ? false : void 0;
  }
}

// rules/entry-points.json
var entry_points_default = {
  $schema: "./entry-points.schema.json",
  registrations: [
    {
      names: ["request_irq", "request_any_context_irq"],
      argument: 1,
      context: "hardirq",
      role: "an interrupt handler that stays in hard-IRQ context",
      flags: 2,
      needs: ["IRQF_NO_THREAD", "IRQF_PERCPU", "IRQF_TIMER", "IRQF_ONESHOT"],
      otherwise: {
        context: "thread",
        role: "an interrupt handler that RT moves into a thread"
      },
      source: "kernel/irq/manage.c"
    },
    {
      names: ["request_threaded_irq"],
      argument: 1,
      context: "hardirq",
      role: "an interrupt handler that stays in hard-IRQ context",
      flags: 3,
      needs: ["IRQF_NO_THREAD", "IRQF_PERCPU", "IRQF_TIMER", "IRQF_ONESHOT"],
      otherwise: {
        context: "thread",
        role: "an interrupt handler that RT moves into a thread"
      },
      source: "kernel/irq/manage.c"
    },
    {
      names: ["devm_request_irq", "devm_request_any_context_irq"],
      argument: 2,
      context: "hardirq",
      role: "an interrupt handler that stays in hard-IRQ context",
      flags: 3,
      needs: ["IRQF_NO_THREAD", "IRQF_PERCPU", "IRQF_TIMER", "IRQF_ONESHOT"],
      otherwise: {
        context: "thread",
        role: "an interrupt handler that RT moves into a thread"
      },
      source: "kernel/irq/devres.c"
    },
    {
      names: ["devm_request_threaded_irq"],
      argument: 2,
      context: "hardirq",
      role: "an interrupt handler that stays in hard-IRQ context",
      flags: 4,
      needs: ["IRQF_NO_THREAD", "IRQF_PERCPU", "IRQF_TIMER", "IRQF_ONESHOT"],
      otherwise: {
        context: "thread",
        role: "an interrupt handler that RT moves into a thread"
      },
      source: "kernel/irq/devres.c"
    },
    {
      names: ["bind_{virq,ipi}_to_irqhandler"],
      argument: 2,
      context: "hardirq",
      role: "an interrupt handler that stays in hard-IRQ context",
      flags: 3,
      needs: ["IRQF_NO_THREAD", "IRQF_PERCPU", "IRQF_TIMER", "IRQF_ONESHOT"],
      otherwise: { context: "thread", role: "an interrupt handler that RT moves into a thread" },
      source: "drivers/xen/events/events_base.c"
    },
    {
      names: ["request_threaded_irq"],
      argument: 2,
      context: "thread",
      role: "an interrupt's thread function",
      source: "kernel/irq/manage.c"
    },
    {
      names: ["devm_request_threaded_irq"],
      argument: 3,
      context: "thread",
      role: "an interrupt's thread function",
      source: "kernel/irq/devres.c"
    },
    {
      names: ["{,__}request_percpu_irq", "request_percpu_irq_affinity"],
      argument: 1,
      context: "hardirq",
      role: "an interrupt handler that stays in hard-IRQ context",
      source: "kernel/irq/manage.c"
    },
    {
      names: ["request_{,percpu_}nmi", "register_nmi_handler"],
      argument: 1,
      context: "nmi",
      role: "an NMI handler",
      source: "kernel/irq/manage.c, arch/x86/include/asm/nmi.h"
    },
    {
      names: ["irq_set_chained_handler{,_and_data}"],
      argument: 1,
      context: "hardirq",
      role: "a chained interrupt handler, which runs in hard-IRQ context",
      source: "kernel/irq/chip.c"
    },
    {
      names: ["irq_set_handler{,_locked}"],
      argument: 1,
      context: "hardirq",
      role: "an interrupt flow handler, which runs in hard-IRQ context",
      source: "include/linux/irq.h"
    },
    {
      names: ["irq_set_chip_and_handler{,_name}"],
      argument: 2,
      context: "hardirq",
      role: "an interrupt flow handler, which runs in hard-IRQ context",
      source: "kernel/irq/chip.c"
    },
    {
      names: ["set_handle_{irq,fiq}"],
      argument: 0,
      context: "hardirq",
      role: "the root interrupt handler",
      source: "kernel/irq/handle.c"
    },
    {
      names: ["smp_call_function", "on_each_cpu"],
      argument: 0,
      context: "irqs-off",
      role: "a cross-CPU call, which runs with interrupts off",
      source: "kernel/smp.c"
    },
    {
      names: ["smp_call_function_{single,many,any}", "on_each_cpu_{mask,cond,cond_mask}", "INIT_CSD"],
      argument: 1,
      context: "irqs-off",
      role: "a cross-CPU call, which runs with interrupts off",
      source: "kernel/smp.c"
    },
    {
      names: ["stop_machine{,_cpuslocked}"],
      argument: 0,
      context: "irqs-off",
      role: "a stop_machine() callback, which runs with interrupts off",
      source: "kernel/stop_machine.c"
    },
    {
      names: ["cpuhp_setup_state{,_nocalls,_cpuslocked,_nocalls_cpuslocked,_multi}"],
      argument: 2,
      context: "irqs-off",
      role: "a CPU hotplug callback that runs with interrupts off",
      flags: 0,
      needs: ["CPUHP_*_STARTING", "CPUHP_*_DYING"],
      source: "include/linux/cpuhotplug.h"
    },
    {
      names: ["cpuhp_setup_state{,_nocalls,_cpuslocked,_nocalls_cpuslocked,_multi}"],
      argument: 3,
      context: "irqs-off",
      role: "a CPU hotplug callback that runs with interrupts off",
      flags: 0,
      needs: ["CPUHP_*_STARTING", "CPUHP_*_DYING"],
      source: "include/linux/cpuhotplug.h"
    },
    {
      names: ["IRQ_WORK_INIT_HARD"],
      argument: 0,
      context: "hardirq",
      role: "an irq_work that stays in hard-IRQ context",
      source: "kernel/irq_work.c"
    },
    {
      names: ["IRQ_WORK_INIT{,_LAZY}"],
      argument: 0,
      context: "thread",
      role: "an irq_work that RT moves into a thread",
      source: "include/linux/irq_work.h"
    },
    {
      names: ["init_irq_work", "DEFINE_IRQ_WORK"],
      argument: 1,
      context: "thread",
      role: "an irq_work that RT moves into a thread",
      source: "include/linux/irq_work.h"
    },
    {
      names: ["hrtimer_setup{,_on_stack}"],
      argument: 1,
      context: "hardirq",
      role: "an hrtimer that expires in hard-IRQ context",
      flags: 3,
      needs: ["HRTIMER_MODE_*_HARD", "HRTIMER_MODE_HARD"],
      otherwise: {
        context: "softirq",
        role: "an hrtimer that RT moves into a thread"
      },
      source: "kernel/time/hrtimer.c"
    },
    {
      names: ["timer_setup{,_on_stack}"],
      argument: 1,
      context: "irqs-off",
      role: "a TIMER_IRQSAFE timer, which runs with interrupts off",
      flags: 2,
      needs: ["TIMER_IRQSAFE"],
      otherwise: {
        context: "softirq",
        role: "a timer, which runs in a softirq"
      },
      source: "kernel/time/timer.c"
    },
    {
      names: ["DEFINE_TIMER"],
      argument: 1,
      context: "softirq",
      role: "a timer, which runs in a softirq",
      source: "include/linux/timer.h"
    },
    {
      names: ["open_softirq", "tasklet_{init,setup}"],
      argument: 1,
      context: "softirq",
      role: "a softirq handler or a tasklet",
      source: "kernel/softirq.c"
    },
    {
      names: ["netif_napi_add{,_weight,_tx,_config}"],
      argument: 2,
      context: "softirq",
      role: "a NAPI poll function, which runs in a softirq",
      source: "net/core/dev.c"
    },
    {
      names: ["sched_clock_register"],
      argument: 0,
      context: "irqs-off",
      role: "the scheduler clock, which is read in any context",
      source: "kernel/time/sched_clock.c"
    }
  ],
  slots: [
    {
      slot: "irq_desc.handle_irq",
      context: "hardirq",
      role: "an interrupt flow handler, which runs in hard-IRQ context",
      source: "include/linux/irqdesc.h"
    },
    {
      slot: "hrtimer.function",
      context: "hardirq",
      role: "an hrtimer that expires in hard-IRQ context",
      setUpBy: "hrtimer_init{,_on_stack}",
      flags: 2,
      needs: ["HRTIMER_MODE_*_HARD", "HRTIMER_MODE_HARD"],
      otherwise: {
        context: "softirq",
        role: "an hrtimer that RT moves into a thread"
      },
      source: "kernel/time/hrtimer.c"
    },
    {
      slot: "irqaction.handler",
      context: "hardirq",
      role: "an interrupt handler that stays in hard-IRQ context",
      flagsMember: "flags",
      needs: ["IRQF_NO_THREAD", "IRQF_PERCPU", "IRQF_TIMER", "IRQF_ONESHOT"],
      otherwise: {
        context: "thread",
        role: "an interrupt handler that RT moves into a thread"
      },
      source: "kernel/irq/manage.c"
    },
    {
      slot: "timer_list.function",
      context: "task",
      role: "a callback whose context depends on its object",
      source: "kernel/time/timer.c"
    },
    {
      slot: "irq_work.func",
      context: "task",
      role: "a callback whose context depends on its object",
      source: "kernel/irq_work.c"
    },
    {
      slot: "irqaction.thread_fn",
      context: "task",
      role: "a callback whose context depends on its object",
      source: "kernel/irq/manage.c"
    },
    {
      slot: "console.device_lock",
      context: "task",
      role: "an nbcon callback for the thread that prints",
      source: "include/linux/console.h"
    },
    {
      slot: "console.device_unlock",
      context: "task",
      role: "an nbcon callback for the thread that prints",
      source: "include/linux/console.h"
    },
    {
      slot: "console.write_thread",
      context: "task",
      role: "an nbcon callback for the thread that prints",
      source: "include/linux/console.h"
    },
    {
      slot: "regmap.lock",
      context: "task",
      role: "a callback whose context depends on its object",
      source: "drivers/base/regmap/regmap.c"
    },
    {
      slot: "bpf_map_ops.map_update_elem",
      within: "kernel/",
      context: "irqs-off",
      role: "code that a BPF tracing program may call in any context",
      isDoubtful: true,
      source: "kernel/bpf/helpers.c"
    },
    {
      slot: "bpf_map_ops.map_delete_elem",
      within: "kernel/",
      context: "irqs-off",
      role: "code that a BPF tracing program may call in any context",
      isDoubtful: true,
      source: "kernel/bpf/helpers.c"
    },
    {
      slot: "bpf_map_ops.map_push_elem",
      within: "kernel/",
      context: "irqs-off",
      role: "code that a BPF tracing program may call in any context",
      isDoubtful: true,
      source: "kernel/bpf/helpers.c"
    },
    {
      slot: "bpf_map_ops.map_pop_elem",
      within: "kernel/",
      context: "irqs-off",
      role: "code that a BPF tracing program may call in any context",
      isDoubtful: true,
      source: "kernel/bpf/helpers.c"
    },
    {
      slot: "bpf_map_ops.map_peek_elem",
      within: "kernel/",
      context: "irqs-off",
      role: "code that a BPF tracing program may call in any context",
      isDoubtful: true,
      source: "kernel/bpf/helpers.c"
    }
  ],
  functions: [
    {
      names: ["switch_mm{,_irqs_off}", "__switch_to", "enter_lazy_tlb"],
      context: "irqs-off",
      role: "part of the context switch, which runs with interrupts off",
      source: "kernel/sched/core.c"
    },
    {
      names: [
        "arch_send_call_function_{single_ipi,ipi_mask}",
        "arch_smp_send_reschedule",
        "arch_irq_work_raise",
        "arch_cpu_idle{,_enter,_exit}",
        "__cpu_disable",
        "sched_clock"
      ],
      context: "preempt-off",
      role: "called with preemption off",
      source: "kernel/smp.c, kernel/irq_work.c, kernel/sched/idle.c"
    },
    {
      calling: "notify_cpu_starting",
      context: "irqs-off",
      role: "the start-up code of a secondary CPU, which runs with interrupts off",
      source: "kernel/cpu.c"
    },
    {
      definers: ["DEFINE_IDTENTRY_{IRQ,SYSVEC,SYSVEC_SIMPLE}", "DEFINE_INTERRUPT_HANDLER_ASYNC"],
      context: "hardirq",
      role: "an interrupt entry, which runs in hard-IRQ context",
      source: "arch/x86/include/asm/idtentry.h, arch/powerpc/include/asm/interrupt.h"
    },
    {
      definers: ["BPF_CALL_{0,1,2,3,4,5}"],
      within: "kernel/",
      context: "irqs-off",
      role: "code that a BPF tracing program may call in any context",
      isDoubtful: true,
      source: "kernel/trace/bpf_trace.c"
    }
  ],
  corePaths: {
    boot: { names: ["kernel_init", "smp_init", "__cpu_up"], calling: ["notify_cpu_starting"] },
    names: [
      "__schedule",
      "schedule_tail",
      "finish_task_switch",
      "switch_mm{,_irqs_off}",
      "__switch_to",
      "enter_lazy_tlb",
      "arch_cpu_idle{,_enter,_exit}",
      "exit_to_user_mode_loop",
      "handle_mm_fault",
      "copy_process",
      "begin_new_exec",
      "start_thread",
      "do_exit",
      "exit_mmap"
    ],
    calling: ["irq_enter{,_rcu}", "syscall_enter_from_user_mode{,_randomize_stack}", "handle_mm_fault"],
    slots: ["irq_chip.irq_{mask,unmask,ack,mask_ack,eoi}", "clock_event_device.set_next_event"],
    source: "init/main.c, kernel/sched/core.c, kernel/fork.c, kernel/exit.c, fs/exec.c, kernel/irq/chip.c"
  },
  unchecked: {
    names: [
      "start_kernel",
      "setup_arch",
      "init_IRQ",
      "time_init",
      "trap_init",
      "panic",
      "vpanic",
      "{,__}crash_kexec",
      "kernel_kexec",
      "machine_{restart,halt,power_off,shutdown,emergency_restart,kexec,crash_shutdown}",
      "kernel_{restart,halt,power_off}",
      "emergency_restart",
      "syscore_{suspend,resume,shutdown}",
      "kgdb_handle_exception",
      "kgdb_{cpu_enter,console_write}",
      "vkdb_printf",
      "kgdb_nmicall{back,in}",
      "xmon",
      "swsusp_arch_{suspend,resume}"
    ],
    source: "init/main.c, kernel/reboot.c, kernel/debug/debug_core.c"
  }
};

// src/effects/entry-points.ts
var HARDIRQ = { irqsOff: true, preemptDepth: 0, inHardirq: true };
var CONTEXTS = {
  nmi: HARDIRQ,
  hardirq: HARDIRQ,
  "irqs-off": { ...ANY_CONTEXT, irqsOff: true },
  "preempt-off": { ...ANY_CONTEXT, preemptDepth: 1 },
  softirq: ANY_CONTEXT,
  thread: ANY_CONTEXT,
  task: ANY_CONTEXT
};
var REGISTRATIONS = /* @__PURE__ */ new Map();
for (const entry of entry_points_default.registrations) {
  for (const name of entry.names.flatMap(expandBraces)) addTo(REGISTRATIONS, name, entry);
}
var SLOT_ROLES = new Map(entry_points_default.slots.map((entry) => [entry.slot, entry]));
var byName = (key) => new Map(
  entry_points_default.functions.flatMap(
    (entry) => (entry[key] ?? []).flatMap(expandBraces).map((name) => [name, entry])
  )
);
var FUNCTION_ROLES = byName("names");
var DEFINER_ROLES = byName("definers");
var CALLER_ROLES = new Map(
  entry_points_default.functions.flatMap((entry) => entry.calling ? [[entry.calling, entry]] : [])
);
var UNCHECKED = new Set(entry_points_default.unchecked.names.flatMap(expandBraces));
function roleWith(entry, flags) {
  const needed = entry.needs && namePattern(entry.needs);
  return !needed || [...flags].some((flag) => needed.test(flag)) ? entry : entry.otherwise;
}

// src/port/layout.ts
var CPU_DRIVER_FOLDERS = ["drivers/clocksource", "drivers/irqchip", "drivers/perf"];
var DRIVER_FOLDERS = [...CPU_DRIVER_FOLDERS, "drivers/pinctrl", "drivers/gpio", "drivers/tty/serial"];
var LIBRARY_FOLDERS = ["lib/crypto", "lib/crc", "lib/raid/xor"];
function filesIn(tree, folder, suffix) {
  return tree.list(folder).flatMap(({ name, isFolder }) => !isFolder && name.endsWith(suffix) ? [`${folder}/${name}`] : []);
}

export {
  Role,
  keyOf,
  startsLine,
  scanNames,
  entry_points_default,
  expandBraces,
  namePattern,
  primitiveNames,
  primitivesFor,
  ANY_CONTEXT,
  isAtomic,
  contextKey,
  ENTRY_STATE,
  atomicHolds,
  inherited,
  contextAt,
  kindOf,
  applyEffect,
  applyExit,
  releaseTakenBy,
  atExit,
  answer,
  CONTEXTS,
  REGISTRATIONS,
  SLOT_ROLES,
  FUNCTION_ROLES,
  DEFINER_ROLES,
  CALLER_ROLES,
  UNCHECKED,
  roleWith,
  CPU_DRIVER_FOLDERS,
  DRIVER_FOLDERS,
  LIBRARY_FOLDERS,
  filesIn
};
